import { expect } from 'vitest';
import { fails, gives, using } from '../support/samples.js';

/** `S` stands for the file's attribute, and `-S` for the suffix of its keyframes. */
const marked = (template, expected, more) => ({
  template,
  ...more,
  check: (html) => {
    const [attribute, suffix] = /data-phml(-\w{8})/.exec(html);
    expect(html.replaceAll(attribute, 'S').replaceAll(suffix, '-S')).toBe(expected);
  },
});
const sheet = (css) => `<style scoped>${css}</style>`;

const SELECTORS = {
  'a, .b > #c + *': 'a[S], .b[S] > #c[S] + *[S]',
  'a~b\n c': 'a[S] ~ b[S] c[S]',
  'a[href="x, y" i]:hover': 'a[href="x, y" i]:hover[S]',
  '.sm\\:a .\\31 0': '.sm\\:a[S] .\\31 0[S]',
  'svg|a': 'svg|a[S]',
  'a::before, a:AFTER, ::selection': 'a[S]::before, a[S]:AFTER, [S]::selection',
  'a:hover::part(b):focus': 'a:hover[S]::part(b):focus',
  'a:not(.b, .c):has(> d)': 'a:not(.b, .c):has(> d)[S]',
  ':is(a, b) :nth-child(2n + 1 of .c)': ':is(a, b)[S] :nth-child(2n + 1 of .c)[S]',
  ':root.dark a': ':root.dark a[S]',
  'a :deep(b c) d': 'a[S] b c d',
  'a:deep(b)': 'a[S] b',
  'a > :deep(b, c):hover': 'a[S] > b:hover, a[S] > c:hover',
  'a :deep(> b)': 'a[S] > b',
  ':deep(b)': '[S] b',
  'a :deep(:global(b))': 'a[S] :is(b)',
  ':global(.dark, .dim) a': '.dark a[S], .dim a[S]',
  'a :global(b) c': 'a[S] b c[S]',
  'a:global(.b)': 'a:is(.b)[S]',
  'a:not(:global(.b))': 'a:not(:is(.b))[S]',
  ':global(body)::after, a': 'body::after, a[S]',
};

const SHEETS = {
  'a { b {} &:hover {} > c {} d & {} }': 'a[S] { b[S] {} &:hover {} > c[S] {} d[S] & {} }',
  'a { :deep(b) { c {} } & :deep(d) {} }': 'a[S] { b { c {} } & d {} }',
  ':global(a) { b {} }': 'a { b[S] {} }',
  '@layer x { @media (width > 1px) { a { @container (width > 1px) { b {} } } } }':
    '@layer x { @media (width > 1px) { a[S] { @container (width > 1px) { b[S] {} } } } }',
  '@scope (.a, b:not(c)) to (.d) { & {} e {} }': '@scope (.a[S], b:not(c)[S]) to (.d) { & {} e[S] {} }',
  '@font-face { src: url(a{b}) } a { content: "} b {" } /* c {} */':
    '@font-face { src: url(a{b}) } a[S] { content: "} b {" } /* c {} */',
  'a { animation: 1s steps(2, end) end, other } @keyframes end { from {} 50% {} }':
    'a[S] { animation: 1s steps(2, end) end-S, other } @keyframes end-S { from {} 50% {} }',
  '@keyframes :global(k) { to {} } a { animation-name: k }': '@keyframes k { to {} } a[S] { animation-name: k }',
  '@-webkit-keyframes "k" {} a { animation-name: var(--k, k) }':
    '@-webkit-keyframes "k-S" {} a[S] { animation-name: var(--k, k-S) }',
};

export default {
  ...Object.fromEntries([
    ...Object.entries(SELECTORS).map(([from, to]) => [from, marked(sheet(`${from} {}`), `<style>${to} {}</style>`)]),
    ...Object.entries(SHEETS).map(([from, to]) => [from, marked(sheet(from), `<style>${to}</style>`)]),
  ]),
  "a component's elements are marked, and not its fills or its caller's": marked(
    '<Box class="b"><i></i></Box><p></p>',
    '<style media="print">p[S] {}</style><p S="" class="b"><i></i><br S><u></u></p><p></p>',
    using({ box: '<p><Slot /><br><Other /></p><style scoped media="print">p {}</style>', other: '<u></u>' }),
  ),
  "a page's fills are its own, and its style goes to the head": marked(
    `<Box><i></i></Box>${sheet('i {}')}`,
    '<!DOCTYPE html><html><head><style>i[S] {}</style></head><body><p><i S></i></p></body></html>',
    { files: { 'layout.phml': '<html><body><Slot /></body></html>', 'components/box.phml': '<p><Slot /></p>' } },
  ),
  "a class on a component's tag is listed for the rules that name it": marked(
    `<Save class="a b" /><Save class="b" />${sheet('.a:hover, .own, button, :is(.a) i, :not(.a) {}')}`,
    '<style>.a:hover:is([S], [S-class~="a"]), .own[S], button[S], :is(.a):is([S], [S-class~="a"]) i[S], :not(.a)[S] {}</style>' +
      '<button class="own a b" S-class="a"></button><button class="own b"></button>',
    using({ save: '<button class="own"></button>' }),
  ),
  "so is a computed one, through another component, without its caller's": marked(
    '<Outer class="c" />',
    '<style>.a:is([S], [S-class~="a"]) {}</style><button class="a b c" S-class="a b"></button>',
    using({
      outer: `<Inner :class="{'a': 1}" @attrs="{'class': 'b'}" />${sheet('.a {}')}`,
      inner: '<Save />',
      save: '<button />',
    }),
  ),
  'the sheets of a file share their keyframes': marked(
    sheet('a { animation: k }') + sheet('@keyframes k {}'),
    '<style>a[S] { animation: k-S }</style><style>@keyframes k-S {}</style>',
  ),
  'a sheet in an svg': marked(
    `<svg>${sheet('g > path {}')}<path /></svg>`,
    '<svg S><style>g[S] > path[S] {}</style><path S /></svg>',
  ),
  'the attribute depends on the text alone': gives(`<p></p>${sheet('')}`, '<style></style><p data-phml-46x997ze></p>'),
  'CSS that does not parse': fails(sheet('\na {}\n  b { color: red'), ['CSS_SYNTAX', '3:3', 'unclosed block']),
  'an empty :deep()': fails(sheet('\n a :deep() {}'), ['CSS_SYNTAX', '2:2', 'needs a selector']),
  'an escape that :is() would hide': fails(sheet(':is(a :deep(b)) {}'), ['CSS_SYNTAX', '1:15', 'around :is()']),
  '@import': fails(sheet('@import "a.css";'), ['CSS_SYNTAX', '1:15', 'without scoped']),
};
