// Past a certain length, a file's plain HTML is read by a quicker scan. No page and no error may change for that.
import fc from 'fast-check';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { runs } from '../support/property.js';
import { components, directoryWith, domOf, writeFiles } from '../support/views.js';

const PADDING = `<python>#${'-'.repeat(50_000)}\n</python>`;
const FILES = components({ card: '<section><Slot /><Slot name="a" /></section>', u: '<mark />' });

const mostly = (usual, rare) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 30 }, { arbitrary: fc.constantFrom(...rare), weight: 1 });

const name = mostly(
  ['div', 'b', 'p', 'p', 'li', 'ul', 'tr', 'td', 'TD', 'table', 'br', 'svg', 'path', 'pre', 'option', 'select'],
  ['Card', 'U', 'Template', 'Button', 'x-y', 'head', 'title', 'desc', 'math', 'noscript', 'script', 'slot', 'meta'],
);
const attribute = mostly(
  ['', '', '', ' class="a > b"', " id='x'", ' hidden', ' a=1 a=2'],
  [
    ' @if="n"',
    ' @else',
    ' @for="i in [1, 2]"',
    ' :a="n"',
    ' a="{{ n }}"',
    ' a="{n}"',
    ' href="@/a"',
    ' slot="a"',
    ' py-if="0"',
    ' v-if="a"',
    ' @raw',
    ' a=b/',
  ],
);
const text = mostly(
  ['', 'a', ' ', '\n', '&amp', 'é😀', '<!-- c -->', 'a > b'],
  [
    '{{ n }}',
    '\\{{',
    '{n}',
    '<',
    '{% if %}',
    '</p>',
    '</tbody>',
    '<!-->',
    '<!--[if a]>{{ n }}<![endif]-->',
    '<style scoped>b{}</style>',
  ],
);
const ending = mostly(['end'], ['none', 'slash']);
const MAY_OMIT = new Set(['p', 'li', 'tr', 'td', 'TD', 'option']);

const { siblings } = fc.letrec((tie) => ({
  siblings: fc.array(tie('element'), { maxLength: 7 }).map((elements) => elements.join('')),
  element: fc
    .tuple(name, attribute, fc.oneof({ maxDepth: 3 }, text, tie('siblings')), ending, fc.boolean(), text)
    .map(([name, attribute, content, ending, omits, after]) => {
      if (ending === 'slash' || (name === 'path' && omits)) return `<${name}${attribute}/>${after}`;
      const hasEnd = ending === 'end' && name !== 'br' && !(omits && MAY_OMIT.has(name));
      return `<${name}${attribute}>${content}${hasEnd ? `</${name}>` : ''}${after}`;
    }),
}));

test('a long file gives what the same markup gives in a short one', () => {
  const views = directoryWith(FILES);
  const outcomeOf = (page, options) => {
    writeFiles(views, { 'page.phml': `<python>n = 1</python>${page}` });
    const warnings = [];
    const engine = new Engine({ views, base: '/base', onWarning: (warning) => warnings.push(warning) });
    try {
      const html = engine.renderSync('page', {}, options).replace(/data-phml-\w+/g, 'scope');
      // In a fill, only a short file gains the end tags that it leaves out.
      return [/<Card|<U/.test(page) ? domOf(html) : html, warnings];
    } catch ({ code, line, column }) {
      return [code, line, column];
    }
  };
  let pages = 0;
  const property = fc.property(siblings, mostly([{}], [{ fragment: 'x' }]), (markup, options) => {
    const page = `<main>${markup}</main>`;
    const short = outcomeOf(`${page}<python></python>`, options);
    pages += short.length === 2;
    expect(outcomeOf(page + PADDING, options)).toEqual(short);
  });
  fc.assert(property, runs(200));
  expect(pages).toBeGreaterThan(60);
});
