// Work is counted here, never timed: bench/sections/growth.js has the times.
import { Engine } from 'phml';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { components, renderSample } from '../support/views.js';

const KEYS = 400;
const objectOf = (size) => Object.fromEntries(Array.from({ length: size }, (_, index) => [`k${index}`, index]));
const python = (code, shown = 'out') => `<python>\n${code}\n</python>{{ ${shown} }}`;

describe('len() of a JavaScript object in a loop', () => {
  /** The page, and how many times the object's keys were listed for it. */
  async function listings(template, size, options) {
    let count = 0;
    const ownKeys = (target) => {
      count++;
      return Reflect.ownKeys(target);
    };
    const obj = new Proxy(objectOf(size), { ownKeys });
    const data = { obj, site: { tags: obj, helper() {} }, groups: { a: obj }, since: new Date(0) };
    return { html: await new Engine(options).renderString(template, data), count };
  }

  test.for([
    '<i @for="k in obj">{{ len(obj) }}</i>',
    '<i @for="i, k in enumerate(obj)">{{ k.upper() }}<b @if="i < len(obj) - 1">,</b></i>',
    `<i @for="i, (k, v) in enumerate(sorted(obj.items()), 1)" :class="{'last': i == len(obj.keys())}">{{ f"{v:.1f}" }}</i>`,
    '<i @for="k in site.tags" title="{{ len(site.tags) }}">{{ site.tags[k] }} {{ since.year }}</i><i @else>none</i>',
    '<p @for="g in groups"><i @for="k in groups[g]">{{ len(groups[g]) }}</i></p>',
    '<p @for="k in obj"><i @for="n in (1, 2)">{{ n * len(obj) }}</i></p>',
    `<p @for="k in obj">${'<i @for="n in (1,)">{{ len(obj) }}</i>'.repeat(50)}</p>`,
    '<python>import math\nkeys = sorted(obj)</python><i @for="k in keys">{{ math.ceil(len(obj) / 3) }}</i>',
    python('out = {}\nfor k, v in obj.items():\n    out[k] = v / len(obj)'),
    python('out = 0\nfor i in range(len(obj)):\n    if i == len(obj) - 1: break\n    out += 1'),
    python('def shares(d):\n    return [v / len(d) for v in d.values()]', 'shares(obj)'),
    '{{ {k: len(obj) for k in obj} }}',
    '{{ sum(v / len(obj) for v in obj.values()) }} {{ ", ".join(f"{k} of {len(obj)}" for k in obj) }}',
  ])('%s lists the keys only a few times', async (template) => {
    for (const strict of [false, true]) {
      const { html, count } = await listings(template, KEYS, { strict });
      expect(count).toBeLessThan(15);
      const copy = '<python>obj = dict(obj)\nsite = {"tags": obj}\ngroups = {"a": obj}</python>';
      expect(html).toBe((await listings(copy + template, KEYS)).html);
    }
  });

  /** Each way to add a key is used once in each of the loop's rounds. */
  function growing() {
    const obj = objectOf(KEYS);
    let added = 0;
    const grow = () => {
      obj[`new${added++}`] = 1;
    };
    class Loud {
      toString() {
        grow();
        return '';
      }
    }
    function* growth() {
      for (;;) yield grow();
    }
    const getter = Object.defineProperty({}, 'next', { get: grow });
    const later = async () => grow();
    return {
      obj,
      keys: Object.keys(obj),
      grow,
      later,
      getter,
      loud: new Loud(),
      growth: growth(),
      box: { deep: [{ grow }] },
    };
  }
  const GROWN = Array.from({ length: KEYS }, (_, round) => `${KEYS + round + 1},`).join('');

  test.for([
    ['', '{{ grow() }}'],
    ['', '{{ await later() }}'],
    ['', '{{ getter.next }}'],
    ['', '{{ loud }}'],
    ['', '{{ next(growth) }}'],
    ['', '{{ box.deep[0].grow() }}'],
    ['', '<Grower />'],
    ['', '{{ obj.update({"more" + k: 1}) }}'],
    ['def run(): grow()', '{{ run() }}'],
    ['class Own:\n    @property\n    def next(self): grow()\nown = Own()', '{{ own.next }}'],
    ['lazy = (grow() for k in keys)', '{{ next(lazy) }}'],
    ['held = {"a": ({grow},)}', '{{ list(held["a"][0])[0]() }}'],
  ])('it sees each key that is added: %s %s', async ([setup, step]) => {
    const template = `<python>\n${setup}\n</python><i @for="k in keys">${step}{{ len(obj) }},</i>`;
    const html = await renderSample({ template, files: components({ grower: '{{ grow() }}' }), data: growing() });
    expect(html.replace(/<\/?i>/g, '')).toBe(GROWN);
  });

  test.for([
    'out = [len(obj) for k, _ in zip(keys, growth)]',
    'out = []\nfor k in keys:\n    obj["more" + k] = 1\n    out.append(len(obj))',
    'out = []\nfor k in keys:\n    from helper import add\n    add(obj)\n    out.append(len(obj))',
    'def sizes():\n    for k in keys: yield len(obj)\ngrow()\nout = [(size, grow())[0] for size in sizes()]',
    'sizes = iter(len(obj) for k in keys)\nout = [(grow(), next(sizes))[1] for k in keys]',
    'sizes = [lambda: len(obj) for k in keys if len(obj)]\nout = [(grow(), size())[1] for size in sizes]',
    'class A:\n    def step(self): grow()\nclass B(A):\n    def run(self):\n        return [(super().step(), len(obj))[1] for k in keys]\nout = B().run()',
    'class A:\n    out = []\n    for k in keys:\n        grow()\n        out.append(len(obj))\nout = A.out',
  ])('it sees each key that is added: %s', async (code) => {
    const data = growing();
    const template = python(code, '"".join(f"{size}," for size in out)');
    expect(await renderSample({ template, data, options: { modules: { helper: { add: data.grow } } } })).toBe(GROWN);
  });

  test('it sees keys that are added while the loop waits for a promise that it was given', async () => {
    const obj = objectOf(KEYS);
    const rendered = new Engine().renderString('{{ sorted({(len(obj), await 0)[0] for k in list(obj)}) }}', { obj });
    obj.late = 1;
    expect(await rendered).toBe(`[${KEYS}, ${KEYS + 1}]`);
  });

  test('a len of the app is still called', async () => {
    const template = python('len = str', '{len(obj)[:2] for k in obj}');
    expect(await new Engine().renderString(template, { obj: objectOf(KEYS) })).toBe(`{"{'"}`);
  });
});

test.for([5, 40])('s[i] among %i long strings reads each only a few times', async (count) => {
  const strings = Array.from({ length: count }, (_, index) => `${'я😀'.repeat(600)}${index % 10}${index}`);
  const searches = vi.spyOn(RegExp.prototype, 'test');
  onTestFinished(() => searches.mockRestore());
  const template = '{{ "".join(s[i] for i in range(1190, 1201) for s in strings) }}';
  const html = await new Engine().renderString(template, { strings });
  const scans = searches.mock.calls.filter(([text]) => strings.includes(text)).length;
  expect(html).toBe(
    Array.from({ length: 11 }, (_, step) => strings.map((text) => [...text][1190 + step]).join('')).join(''),
  );
  expect(scans).toBeGreaterThanOrEqual(count);
  expect(scans).toBeLessThanOrEqual(3 * count);
});

test('long strings that differ only between the places that are sampled are told apart', async () => {
  const strings = Array.from({ length: 12 }, (_, index) => `${'я'.repeat(20 + index)}😀${'я'.repeat(2000 - index)}`);
  const template = '{{ [[s[20 + n] for n, s in enumerate(strings)] for round in range(4)] == [["😀"] * 12] * 4 }}';
  expect(await new Engine().renderString(template, { strings })).toBe('True');
});
