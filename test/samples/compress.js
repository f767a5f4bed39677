import { gives } from '../support/samples.js';
import { components } from '../support/views.js';

const options = { compress: true };
const shrinks = (template, output, sources = {}) => gives(template, output, { options, files: components(sources) });
const stays = (template) => shrinks(template, template);

export default {
  'a run of whitespace becomes one': shrinks('<p>\n\n  a \t <b> b </b>  c</p>', '<p>\na <b> b </b> c</p>'),
  'whitespace that never shows goes': shrinks(
    '<table>\n <tr> <td> a </td> </tr>\n</table>',
    '<table><tr><td> a </td></tr></table>',
  ),
  'a value is left alone': shrinks('{{ "a   b" }}', 'a   b'),
  'preformatted elements': stays('<pre> a  <b>  b</b></pre><textarea>  c</textarea>'),
  'what is not text': stays('<a title="a  b">\u00a0\u00a0</a><script>  a  </script><!--  c  -->'),
  'a style attribute': stays('<p STYLE="White-Space: pre"><b>a   b</b></p>'),
  'a style that collapses anyway': shrinks(
    '<p style="white-space: nowrap">a   b</p>',
    '<p style="white-space: nowrap">a b</p>',
  ),
  'a computed style': shrinks(
    `<p :style="'white-space: pre'">a  b</p><p style="white-space: {{ 'pre' }}">a  b</p>`,
    '<p style="white-space: pre">a  b</p>'.repeat(2),
  ),
  'a utility class': stays('<p class="mt-2 whitespace-pre-wrap">a   b</p>'),
  'a rule in the file': stays('<style>.poem { white-space: pre }</style><p class="poem">a   b</p>'),
  'xml:space': stays('<svg><text xml:space="preserve">a   b</text></svg>'),
  'a component inside and outside pre': shrinks('<pre><Gap /></pre><Gap />', '<pre>a   b</pre>a b', { gap: 'a   b' }),
  'a fill that lands in pre': shrinks('<Outer>a   b</Outer>', '<pre>a   b</pre>', {
    outer: '<Inner><Slot /></Inner>',
    inner: '<pre><Slot /></pre>',
  }),
  'a style that falls through': shrinks(
    '<Box style="white-space: pre">c  d</Box>',
    '<p style="white-space: pre">a  bc  d</p>',
    { box: '<p>a  b<Slot /></p>' },
  ),
};
