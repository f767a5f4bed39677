import { expect } from 'vitest';
import { fails, gives } from '../support/samples.js';
import { components } from '../support/views.js';

const FIELD = '<input><style>input{}</style>';
const files = {
  'layout.phml': '<html>{{ 1 / 0 }}<Slot /></html>',
  ...components({
    chip: '<i></i><style>i{}</style><script>go()</script>',
    field: FIELD,
    go: '<script>go()</script>',
    titled: '<head><title>t</title><link rel=stylesheet><Go /></head>',
    broken: '{{ 1 / 0 }}<Slot />',
    rows: '<p id="inner"><Slot :row="1" /></p>',
  }),
};
const part = { files, renderOptions: { fragment: 'part' } };

/** `MOVE` stands for the script that takes the styles to the head. */
const swaps = (template, output, more) => ({
  template,
  ...part,
  ...more,
  check: (html) => expect(html.replace(/<script>[^<]*currentScript[^<]*<\/script>/, 'MOVE')).toBe(output),
});

export default {
  'the Python runs, and nothing outside the element': gives(
    '<python>a = 2</python>{{ 1 / 0 }}<div :title="1 / 0"><p id="part">{{ a }}</p></div><Chip />',
    '<p id="part">2</p>',
    part,
  ),
  'in a document': gives('<html><body><tr id="part"><td>a</tr></body></html>', '<tr id="part"><td>a</tr>', part),
  'styles go inside it and scripts after': swaps(
    '<p id="part"><Chip /></p>',
    '<p id="part"><style>i{}</style>MOVE<i></i></p><script>go()</script>',
  ),
  'a component': swaps('<Chip id="part" />', '<i id="part"><style>i{}</style>MOVE</i><script>go()</script>'),
  'styles go before an element that cannot hold them': swaps(
    '<Field id="part" />',
    '<style>input{}</style>MOVE<input id="part">',
  ),
  'no style or script of a component is left in a head': swaps(
    '<p id="part" title="a>b"><Titled /></p>',
    '<head><title>t</title></head><script>go()</script><p id="part" title="a>b"><link rel=stylesheet>MOVE</p>',
  ),
  'an e-mail gets no script, and keeps its head': gives(
    '<head><style>td{}</style></head><table id="body"><tr><td><Field /></table>',
    '<head><style>td{}</style></head><style>input{}</style><table id="body"><tr><td><input></table>',
    { files, renderOptions: { layout: false } },
  ),
  'nor does a snippet': gives('<p id="a"><Field /></p>', '<style>input{}</style><p id="a"><input></p>', {
    files: components({ field: FIELD }),
  }),
  'a view that uses htmx is treated as a fragment': swaps(
    '<p><Field hx-get="/" /></p>',
    '<p><style>input{}</style>MOVE<input hx-get="/"></p>',
    { renderOptions: { layout: false } },
  ),
  'and so is a row': swaps('<!-- c --><tr><td><Field />', '<!-- c --><tr><style>input{}</style>MOVE<td><input>', {
    files: components({ field: FIELD }),
    renderOptions: {},
  }),
  'in a fill, without its component': gives('<Broken><p id="part"></p></Broken>', '<p id="part"></p>', part),
  "in a layout's slot": gives('<p slot="side" id="part"></p>', '<p slot="side" id="part"></p>', part),
  'a condition guards it': gives('<div @if="admin"><p id="part">secret</p></div>', '', part),
  'a chain chooses between two': gives(
    '<p id="part" @if="0">a</p><b id="part" @else>b</b>',
    '<b id="part">b</b>',
    part,
  ),
  'the fallback of a loop that runs': gives('<i @for="n in [1]"></i><p id="part" @else></p>', '', part),
  'the fallback of one that does not': gives(
    '<i @for="n in []"></i><p id="part" @else></p>',
    '<p id="part"></p>',
    part,
  ),
  'an unknown id': fails('<p id="port"><b id="b" /></p><Rows />', ['INVALID_FRAGMENT', '1:1', 'are: port, b.'], part),
  'a computed id': fails(`<p :id="'part'"></p>`, ['INVALID_FRAGMENT', '1:1', 'no literal id'], part),
  'inside a loop': fails('<div @for="n in [1]">\n<p id="part"></p></div>', ['INVALID_FRAGMENT', '2:1', 'loop'], part),
  'with a loop of its own': fails('<p id="part" @for="n in [1]"></p>', ['INVALID_FRAGMENT', '1:1', 'loop'], part),
  'in a fill with @let': fails('<Rows @let="row"><p id="part"></p></Rows>', ['INVALID_FRAGMENT', '1:18', '@let'], part),
  'an error in it keeps its place': fails('\n<p id="part">{{ 1 / 0 }}</p>', ['PYTHON_EXCEPTION', '2:17'], part),
};
