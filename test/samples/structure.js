import { fails, gives } from '../support/samples.js';

export default {
  '@raw covers a block in a paragraph': {
    template: '<p @raw><div>{{ 1 }}</div></p>',
    output: '<p><div>{{ 1 }}</div></p>',
  },
  '@raw covers the fallback of a slot': { template: '<Slot @raw>{{ 1 }}</Slot>', output: '{{ 1 }}' },
  'a paragraph with @raw cannot claim one that has been read': {
    template: '<p @raw><p>{{ 1 }}</p></p>',
    error: ['UNBALANCED_TAG', '1:23', '</p>'],
  },
  'a self-closed element gets its end tag': gives(
    '<span /><textarea/><br/>a',
    '<span></span><textarea></textarea><br/>a',
  ),
  'fragments leave no tag': gives('<><i>a</i><Template>b<>c</></Template></>', '<i>a</i>bc'),
  'an unclosed fragment ends with its parent': gives('<div><>a</div>b', '<div>a</div>b'),
  'a document gets a doctype': gives('<!-- c --><html><p>a</html>', '<!DOCTYPE html><!-- c --><html><p>a</html>'),
  'a doctype is not repeated': gives(
    '<python>a = 1</python><!doctype html><html></html>',
    '<!doctype html><html></html>',
  ),
  'a body alone is a fragment': gives('<body>a</body>', '<body>a</body>'),
  'an omitted end tag is written before what may vary': gives('<p>a<p @if="False">b</p>c', '<p>a</p>c'),
  'a loop of items with no end tags': gives(
    '<ul><li>0<For each="n in 1, 2"><li>{n}</For></ul>',
    '<ul><li>0</li><li>1</li><li>2</li></ul>',
  ),
  '@raw': gives(
    '<p :a="b" @raw @if="c"><Nope @for="d" />{{ e }}\\{{</p>',
    '<p :a="b" @if="c"><Nope @for="d" />{{ e }}\\{{</p>',
  ),
  '@raw ends with its element': gives('<Template @raw>{{ 1 }}</Template>{{ 2 }}', '{{ 1 }}2'),
  '@raw on a nameless fragment': gives('<@raw><b>{{ 1 }}</b></>{{ 2 }}', '<b>{{ 1 }}</b>2'),
  '@raw around Python': gives('<p @raw><python>a = 1</python></p>', '<p><python>a = 1</python></p>'),
  '@raw on Python': fails('<python @raw>a = 1</python>', ['INVALID_DIRECTIVE', '1:1', '@raw']),
  'an element left open': fails('<main>\n  <em>a\n</main>', [
    'UNBALANCED_TAG',
    'page.phml:2:3',
    '<em>',
    '</main> at line 3',
  ]),
  'an element open at the end': fails('a\n<div>', ['UNBALANCED_TAG', '2:1', 'the end of the file']),
  'a script open at the end': fails('<script>a', ['UNBALANCED_TAG', '1:1', '</script>']),
  'crossed tags': fails('<b><i></b></i>', ['UNBALANCED_TAG', '1:4', '<i>']),
  'a stray end tag': fails('<div>a</span></div>', ['UNBALANCED_TAG', '1:7', '</span>', 'expected </div>']),
  'an end tag for a void element': fails('<br></br>', ['UNBALANCED_TAG', '1:5', 'void']),
  'an unclosed quote': fails('\n<a href="x>a</a>', ['MARKUP_SYNTAX', '2:1', 'quote']),
  'an unclosed comment': fails('a<!-- b', ['MARKUP_SYNTAX', '1:2', '-->']),
  ...Object.fromEntries(
    [
      ['<!-- c -->', '<!-- c -->'],
      ['<python>a = 1</python>', ''],
      ['<><!-- c --></>', '<!-- c -->'],
      ['<script></script>', '<script></script>'],
      ['{{ n }}', '1'],
    ].map(([lead, output]) => [
      `a loop that starts with ${lead} is not part of the row before it`,
      {
        template: `<ul><li @if="0">a<For each="n in [1]">${lead}<li>b</For></ul>`,
        output: `<ul>${output}<li>b</li></ul>`,
      },
    ]),
  ),
  'but a fallback stays with its loop': {
    template: '<ul><li>a<For each="n in []">b</For><Template @else><!-- c --><li>d</Template></ul>',
    output: '<ul><li>a<!-- c --><li>d</li></ul>',
  },
  'rows are not repeated with the row before them': {
    template: '<tr @for="n in 1, 2"><td>a<Template @if="1"><!-- c --><tr><td>b</Template>',
    output: '<tr><td>a</tr><tr><td>a</tr><!-- c --><tr><td>b</tr>',
  },
  'unclosed CDATA': fails('<![CDATA[a', ['MARKUP_SYNTAX', '1:1', ']]>']),
  'a computed tag name': fails('<h{{n}}>a</h1>', ['MARKUP_SYNTAX', '1:1', 'cannot be computed']),
  'a computed attribute name': fails('<a {{n}}>a</a>', ['MARKUP_SYNTAX', '1:4', '@attrs']),
  'nesting without end': fails('<b>'.repeat(100_000), ['LIMIT_EXCEEDED', '1:1537', 'limits.nesting']),
  'output without end': fails('<For each="_ in range(n)">padding</For>', ['LIMIT_EXCEEDED', '1:17', 'limits.output'], {
    data: { n: 1e12 },
    options: { limits: { output: 10_000 } },
  }),
};
