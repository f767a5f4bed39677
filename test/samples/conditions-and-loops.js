import { fails, gives } from '../support/samples.js';

const CHAIN = '<a @if="n == 1">one</a>\n<!-- two --> <b py-elif="n == 2">two</b>\n<i @else>more</i>';

export default {
  'the first branch': gives(CHAIN, '<a>one</a>', { data: { n: 1 } }),
  'a comment goes with the branch after it': gives(CHAIN, '<!-- two --><b>two</b>', { data: { n: 2 } }),
  'the last branch': gives(CHAIN, '<i>more</i>', { data: { n: 3 } }),
  'truth is as in Python': gives('<@if="list or object or map">some</><@else>none</>', 'none', {
    data: { list: [], object: {}, map: new Map() },
  }),
  'a later condition is not evaluated': gives('<b @if="1">a</b><b @elif="1 / 0">b</b>', '<b>a</b>'),
  'an else after something else': fails('<b @if="a"></b> text\n<b @else></b>', [
    'INVALID_DIRECTIVE',
    '2:4',
    '@else must follow',
  ]),
  'an elif after an else': fails('<b @if="a"></b><b @else></b><b @elif="c"></b>', [
    'INVALID_DIRECTIVE',
    '1:32',
    '@elif',
  ]),
  'an else with a condition': fails('<b @if="a"></b><b @else="c"></b>', ['INVALID_DIRECTIVE', '1:19', '@elif']),
  'two conditions': fails('<b @if="a" py-else></b>', ['INVALID_DIRECTIVE', '1:12', 'both']),
  '@else-if': fails('<b @if="a"></b><b @else-if="c"></b>', ['INVALID_DIRECTIVE', '1:19', '@elif']),
  '@elseif': fails('<b @if="a"></b><b @elseif="c"></b>', ['INVALID_DIRECTIVE', '1:19', '@elif']),

  'a loop in a table': gives(
    '<table><For :each="name, n in stock.items()"><tr><td>{name}:{n}</td></tr></For></table>',
    '<table><tr><td>ink:3</td></tr><tr><td>pen:5</td></tr></table>',
    { data: { stock: { ink: 3, pen: 5 } } },
  ),
  'a loop in a select': gives(
    '<select><option @for="n in 1, 2" :selected="n == 2">{n}</select>',
    '<select><option>1</option><option selected>2</option></select>',
  ),
  'a whole for header': gives('<b py-for="for letter in text:">{letter}</b>', '<b>🌍</b><b>x</b>', {
    data: { text: '🌍x' },
  }),
  unpacking: gives('<For each="(a, b), *rest in [((1, 2), 3, 4)]">{a}{b}{rest}</For>', '12[3, 4]'),
  'targets are visible only inside': gives(
    '<For each="n in range(1, n)"><For each="m in range(n)">{n}{m} </For></For>{n}{m}',
    '10 20 21 3',
    { data: { n: 3 } },
  ),
  'a condition is tested once, before the loop': gives('<b @for="n in [0, 0]" @if="n">{n}</b>', '<b>0</b><b>0</b>', {
    data: { n: 1 },
  }),
  'an asynchronous iterable': gives('<For each="n in rows()">{n}</For>', '12', {
    data: {
      async *rows() {
        yield* [1, 2];
      },
    },
  }),
  'an empty loop fails its chain': gives(
    '<b @for="n in []"></b><b @elif="0">a</b><For @else each="n in None">b</For><b @else>c</b>',
    '<b>c</b>',
  ),
  'a loop that ran ends its chain': gives('<For each="n in [1]"></For><b @else>a</b>', ''),
  'a fallback sees the error, and no partial output': gives(
    '[<For each="n in map(int, \'1x\')">{n}</For><@else>{{ type(_loop_fail_).__name__ }}</>]',
    '[ValueError]',
  ),
  'a fallback after an empty loop sees no error': gives(
    '<For each="n in []"></For><@else>{{ _loop_fail_ is None }}</>',
    'True',
  ),
  'an error with no fallback': fails('<For each="n in 1.5"></For>', ['PYTHON_EXCEPTION', '1:17', 'TypeError']),
  'an error whose fallback is not taken': fails('<For each="n in 1.5"></For><b @elif="0"></b>', [
    'PYTHON_EXCEPTION',
    '1:17',
    'TypeError',
  ]),
  'an error in the body is never caught': fails('<For each="n in [0]">{{ 1 % n }}</For><b @else></b>', [
    'PYTHON_EXCEPTION',
    '1:25',
    'ZeroDivisionError',
  ]),
  'a header in JavaScript': fails('<b @for="n of ns"></b>', ['PYTHON_SYNTAX', '1:10', 'target in iterable']),
  'a For with no header': fails('<For>a</For>', ['INVALID_DIRECTIVE', '1:1', ':each']),
  'a For in lower case': fails('<for :each="n in ns">a</for>', ['INVALID_DIRECTIVE', '1:1', '<For>']),
};
