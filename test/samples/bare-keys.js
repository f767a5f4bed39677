import { fails, gives, using } from '../support/samples.js';

const show = (options) => JSON.stringify(options);

export default {
  'in options for JavaScript': gives(
    "{{ price.toLocaleString('en-US', {style: 'currency', currency: 'USD'}) }}",
    '$5.00',
    {
      data: { price: 5 },
    },
  ),
  'in class, style, @attrs and JSON': gives(
    `<a :class="{active: True, blank: True}" :style="{float: 'left'}" @attrs="{min: 1, max: 2}"></a><script @json="{total: 2}"></script>`,
    '<a class="active blank" style="float: left" min="1" max="2"></a><script>{"total":2}</script>',
  ),
  'in a block and in its functions': gives(
    '<python>\ndef f(n): return {count: n}\n</python>{{ f(1).count }} {{ f(2)["count"] }}',
    '1 2',
  ),
  'under strict': gives('{{ {size: 1} }}', "{'size': 1}", { options: { strict: true } }),
  'in a component and in a prop': gives(
    '<Tab on :tea="{id: 7}" />',
    '<a class="active">7</a>',
    using({ tab: '<a :class="{active: on}">{{ tea.id }}</a>' }),
  ),
  'a variable keeps its meaning': gives(
    '<python>\nmine = "m"\ndef f(own): return {own: 1}\n</python>{{ {key: 1, mine: 2, nothing: 3} }} {{ f("o") }} {{ [{n: 1} for n in [2]] }}<i @for="t in [5]">{{ {t: 1} }}</i>',
    "{'k': 1, 'm': 2, None: 3} {'o': 1} [{2: 1}]<i>{5: 1}</i>",
    { data: { key: 'k', nothing: null } },
  ),
  'the name of a builtin is a word where it is one of data': gives(
    "<python>row = {id: 1, type: 'a'}</python>{{ row }} {{ safe(show({min: 1, max: 2})) }} {{ {len: 1, width: 2} }} {{ max(1, 2) }}",
    `{'id': 1, 'type': 'a'} {"min":1,"max":2} {'len': 1, 'width': 2} 2`,
    { data: { show } },
  ),
  'so it is deeper in an attribute, and in options that have other words': gives(
    `<a :class="['a', {list: 1}, {sorted: 1} if 1 else None]" :style="None or [{float: 'left'}]"></a>{{ safe(show({scales: [{min: 0, max: 2}], y: {range: {min: 1}}})) }}`,
    '<a class="a list sorted" style="float: left"></a>{"scales":[{"min":0,"max":2}],"y":{"range":{"min":1}}}',
    { data: { show } },
  ),
  'a table that is only looked into keeps its builtins there': gives(
    `<a :class="[{list: 'many'}[type([])]]">{{ {names: {int: 'number'}}.names[int] }}</a>`,
    '<a class="many">number</a>',
  ),
  'a table of types or of functions keeps its builtins': gives(
    "{{ {int: 'number', list: 'many'}[type(1)] }} {{ {list: 'many'}.get(type([])) }} {{ [f([1, 2]) for f in {min: 'a', max: 'b'}] }}",
    'number many [1, 2]',
  ),
  'a .py file has none': fails('<python>import options</python>', ['PYTHON_EXCEPTION', 'options.py:1:6', 'NameError'], {
    files: { 'options.py': 'a = {style: 1}' },
  }),
};
