import { fails, gives } from '../support/samples.js';

export default {
  'None and booleans': gives(
    '<input :a="None" :b="absent" :checked="True" :hidden="False" :min="0" :alt="\'\'">',
    '<input checked min="0" alt="">',
  ),
  'booleans that are spelt out': gives(
    '<p :aria-busy="False" :data-on="True" :draggable="False" :spellcheck="True" :contenteditable="False" :data-x="None"></p>',
    '<p aria-busy="false" data-on="true" draggable="false" spellcheck="true" contenteditable="false"></p>',
  ),
  'lists and dicts are JSON': gives(
    `<p :data-a="[1, None]" :data-b="{'k': True}"></p>`,
    '<p data-a="[1,null]" data-b="{&quot;k&quot;:true}"></p>',
  ),
  'the outer quote inside Python': gives(
    '<p id="{{ row["id"] }}" :lang="{"a": "en"}["a"]"></p>',
    '<p id="7" lang="en"></p>',
    { data: { row: { id: 7 } } },
  ),
  'references in Python': gives(
    `<p :data-a="1 &lt; 2" :title="'?a&copy=1'"></p>`,
    '<p data-a="true" title="?a&amp;copy=1"></p>',
  ),
  'references around a value': gives('<p title="&copy; {{ 1 }} &amp;lt;"></p>', '<p title="© 1 &amp;lt;"></p>'),
  'classes merge': gives(`<p class="a b" :class="['b', {'c': 1, 'd': 0}]"></p>`, '<p class="a b c"></p>'),
  'an empty class list': gives(`<p :class="{'a': False}" :style="{}"></p>`, '<p></p>'),
  'styles merge': gives(
    `<p style="top: 0;" :style="{'fontSize': '2em', 'left': 0, 'color': None, '--X': 1}"></p>`,
    '<p style="top: 0; font-size: 2em; left: 0; --X: 1"></p>',
  ),
  'a spread wins over what is before it': gives(
    `<p id="a" class="b" @attrs="{'ID': 'c', 'class': 'd', 'inert': True, 'lang': 'e'}" lang="f"></p>`,
    '<p ID="c" class="b d" inert lang="f"></p>',
  ),
  'a spread can remove an attribute': gives(`<p id="a" @attrs="{'id': None}" @attrs="None"></p>`, '<p></p>'),
  'attributes of other libraries': gives(
    '<a @keyup.enter="go()" ::hidden="!open" x-on:click="a = {b}" hx-post="/a"></a>',
    '<a @keyup.enter="go()" :hidden="!open" x-on:click="a = {b}" hx-post="/a"></a>',
  ),
  'a spread of a list': fails('<p @attrs="[1]"></p>', ['INVALID_VALUE', '1:12', "'list'"]),
  'a function': fails('<p :id="make"></p>', ['INVALID_VALUE', '1:9', 'make()'], { data: { make() {} } }),
  'a promise in a list': fails('<p :data-a="[later]"></p>', ['INVALID_VALUE', '1:13', 'await'], {
    data: { later: Promise.resolve() },
  }),
  'a binding with no value': fails('<p :id></p>', ['INVALID_DIRECTIVE', '1:4', ':id']),
  'braces in a binding': fails('<p :id="{{ a }}"></p>', ['INVALID_DIRECTIVE', '1:9', 'leave out']),
  'a bare data attribute stays empty beside a spread': gives(
    `<p data-a @attrs="{'id': 1}"></p>`,
    '<p data-a="" id="1"></p>',
  ),
};
