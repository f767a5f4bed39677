import { fails, gives } from '../support/samples.js';
import { components } from '../support/views.js';

const files = {
  'layout.phml': '<html>{{ 1 / 0 }}<Slot /></html>',
  ...components({
    chip: '<i></i><style>i{}</style><script>go()</script>',
    broken: '{{ 1 / 0 }}<Slot />',
    rows: '<p id="inner"><Slot :row="1" /></p>',
  }),
};
const part = { files, renderOptions: { fragment: 'part' } };

export default {
  'the Python runs, and nothing outside the element': gives(
    '<python>a = 2</python>{{ 1 / 0 }}<div :title="1 / 0"><p id="part">{{ a }}</p></div><Chip />',
    '<p id="part">2</p>',
    part,
  ),
  'in a document': gives('<html><body><tr id="part"><td>a</tr></body></html>', '<tr id="part"><td>a</tr>', part),
  'styles come before it and scripts after': gives(
    '<p id="part"><Chip /></p>',
    '<style>i{}</style><p id="part"><i></i></p><script>go()</script>',
    part,
  ),
  'a component': gives('<Chip id="part" />', '<style>i{}</style><i id="part"></i><script>go()</script>', part),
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
