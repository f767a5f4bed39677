import { fails, gives, using } from '../support/samples.js';

const when = new Date(2024, 11, 30, 9, 5, 7, 120);
const DATES = '<python>from datetime import *</python>';
const withDate = { data: { when } };

class Row {
  toJSON() {
    return { id: 1 };
  }
}

export default {
  'a falsy value turns a boolean attribute off': gives(
    `<input :checked="0" :disabled="[]" :required="''" :readonly="{}" :hidden="0.0"><x-box :open="0"></x-box>`,
    '<input><x-box></x-box>',
  ),
  'a true one turns it on, and only text is kept': gives(
    `<input :checked="1" :disabled="['secret']" :hidden="'until-found'">`,
    '<input checked disabled hidden="until-found">',
  ),
  'a value for a custom or unknown element, or for a download, is no boolean': gives(
    `<x-tabs :selected="0"></x-tabs><row :hidden="0"></row><a :download="''"></a>`,
    '<x-tabs selected="0"></x-tabs><row hidden="0"></row><a download=""></a>',
  ),
  'a promise is neither on nor off': fails('<input :checked="later">', ['INVALID_VALUE', '1:18', 'await'], {
    data: { later: Promise.resolve() },
  }),
  'beside @attrs': gives(
    `<input disabled="" :checked="''" @attrs="{'required': '', 'readonly': 0}">`,
    '<input disabled="" required="">',
  ),
  'falling through, through attrs, and as a prop': gives(
    ['Root', 'Spread', 'Prop', 'Outer']
      .map(
        (tag) =>
          `<${tag} disabled="" /><${tag} @attrs="{'disabled': ''}" /><${tag} :disabled="''" /><${tag} :disabled="0" />`,
      )
      .join(''),
    '<input disabled=""><input disabled=""><input><input>'.repeat(4),
    using({
      root: '<input>',
      spread: '<input @attrs="attrs">',
      prop: '<input :disabled="disabled">',
      outer: '<Prop />',
    }),
  ),
  'a bound prop or slot value that is named like a boolean attribute is untouched': gives(
    `<Show :selected="''" @let="open">{{ repr(open) }}</Show>`,
    "''".repeat(2),
    using({ show: `{{ repr(selected) }}<Slot :open="''" />` }),
  ),
  "a bool is text as a choice's value, but not in a text field": gives(
    '<option :value="False"></option><button :value="True"></button><input type="radio" :value="False"><input :type="\'hidden\'" :value="True"><input :value="False">',
    '<option value="false"></option><button value="true"></button><input type="radio" value="false"><input type="hidden" value="true"><input>',
  ),
  'in pysx': gives(
    `<python>\nfrom pyml import pysx\nhtml = pysx!( input { checked: 0, disabled: "", value: when, type: py { "date" } } )\n</python>{{ html }}`,
    '<input disabled="" value="2024-12-30" type="date">',
    withDate,
  ),

  'a Date in each kind of input': gives(
    ['date', 'datetime-local', 'month', 'week', 'time', 'text']
      .map((type) => `<input :value="when" type="${type}">`)
      .join(''),
    '<input value="2024-12-30" type="date"><input value="2024-12-30T09:05:07" type="datetime-local"><input value="2024-12" type="month">' +
      '<input value="2025-W01" type="week"><input value="09:05:07" type="time"><input value="2024-12-30 09:05:07.120000" type="text">',
    withDate,
  ),
  'min, max, braces, text and None': gives(
    `${DATES}<input type="DATE" :min="date(987, 1, 2)" max="{{ when }}" :value="'2024-01-01'"><input type="date" value="{{ None }}" :min="None">`,
    '<input type="DATE" min="0987-01-02" max="2024-12-30" value="2024-01-01"><input type="date" value="">',
    withDate,
  ),
  'a date that reaches its input through a component': gives(
    '<Field type="date" :value="when" /><Field type="date" value="{{ when }}" /><Day value="{{ when }}" /><Day @attrs="{\'value\': when}" />',
    '<input type="date" value="2024-12-30">'.repeat(4),
    using({ field: '<input :type="type" value="{{ value }}">', day: '<input type="date">' }, withDate),
  ),
  'a prop in braces is still a str': gives(
    '<Show value="{{ when }}" />',
    'True 2024-12-30 09:05:07.120000',
    using({ show: '{{ isinstance(value, str) }} {{ value }}' }, withDate),
  ),
  'a Date in datetime is its instant': gives(
    '<time :datetime="when"></time><ins datetime="{{ when }}"></ins>',
    `<time datetime="${when.toISOString()}"></time><ins datetime="${when.toISOString()}"></ins>`,
    withDate,
  ),
  "Python's values in datetime": gives(
    `${DATES}<time @for="t in [datetime(2024, 1, 2, 3, 4, 5, 678900), datetime(2024, 1, 2, tzinfo=timezone(timedelta(hours=-5))), date(2024, 1, 2), time(3, 4), timedelta(1, 5400.5), timedelta(0)]" :datetime="t"></time>`,
    ['2024-01-02T03:04:05.678', '2024-01-02T00:00:00-05:00', '2024-01-02', '03:04:00', 'P1DT1H30M0.500S', 'P0D']
      .map((text) => `<time datetime="${text}"></time>`)
      .join(''),
  ),

  'an instance in a data attribute is JSON': gives(
    '<p :data-a="row" :hx-vals="row" :data-b="url" :data-c="point" :data-d="named" :title="url"></p>',
    '<p data-a="{&quot;id&quot;:1}" hx-vals="{&quot;id&quot;:1}" data-b="http://a/" data-c="{&quot;x&quot;:1}" data-d="name" title="http://a/"></p>',
    {
      data: {
        row: new Row(),
        url: new URL('http://a'),
        point: new (class {
          x = 1;
        })(),
        named: new (class {
          toString = () => 'name';
        })(),
      },
    },
  ),
};
