// npm run soak:caches -- [--count=100000]
// It fails if a flood leaves a large heap, or one that still grows in its second half, by when every cache is full.
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { Engine } from 'phml';
import { liveHeap } from './heap.js';
import { viewsWith } from './views.js';

const MOST_MB = 150;
const MOST_GROWTH_MB = 5;

const count = Number(parseArgs({ options: { count: { type: 'string', default: '100000' } } }).values.count);
assert(count >= 100_000, '--count must be 100000 or more, to fill the caches');

const DENSE = '<li class="row" :title="a"><a href="/x/{{ a }}">{{ f(a, 1) if a else b }}</a> text</li>\n'.repeat(20);
const views = viewsWith({
  'page.phml': '<p id="only"><Card>{{ n }}</Card></p>',
  'components/card.phml': '<b><Slot /></b>',
  'components/dense.phml': DENSE,
});

const refused = (render, code) => assert.rejects(render, { code });

/** Each does something that differs with every `n`, as a careless app would let a request do. */
const FLOODS = {
  'distinct sources': async (engine, n) =>
    assert.equal(await engine.renderString(`<Card>${n} {{ n }}</Card>`, { n }), `<b>${n} ${n}</b>`),
  'missing views': (engine, n) => refused(engine.render(`missing-${n}`), 'VIEW_NOT_FOUND'),
  'spellings of a view': async (engine, n) =>
    assert.equal(await engine.render(`${n}/../page`, { n }), `<p id="only"><b>${n}</b></p>`),
  'unknown fragments': (engine, n) => refused(engine.render('page', {}, { fragment: `id-${n}` }), 'INVALID_FRAGMENT'),
  'missing imports': (engine, n) =>
    assert.rejects(engine.renderString(`<python>import missing_${n}</python>`), /No module named/),
};

/** These are slow, and fill the cache soon. */
const HEAVY_FLOODS = {
  'long sources': (engine, n) => engine.renderString(n + DENSE),
  'sources between failures': async (engine, n) => {
    await refused(engine.renderString('<div>'), 'UNBALANCED_TAG');
    await engine.renderString(`${n}<Dense />`);
  },
};

async function measure(name, flood, times) {
  const engine = new Engine({ views, scopes: views, cache: true });
  await flood(engine, 0);
  const heaps = [await liveHeap()];
  for (let n = 1; n <= times; n++) {
    await flood(engine, n);
    if (n === Math.floor(times / 2) || n === times) heaps.push(await liveHeap());
  }
  // This keeps the engine alive until its heap has been measured.
  await flood(engine, 0);
  const [before, halfway, after] = heaps;
  console.log(
    `${times} ${name}: ${before.toFixed(1)} MB before, ${halfway.toFixed(1)} halfway, ${after.toFixed(1)} after`,
  );
  assert(after < MOST_MB && after - halfway < MOST_GROWTH_MB, `${name}: the heap is not bounded`);
}

for (const [name, flood] of Object.entries(FLOODS)) await measure(name, flood, count);
for (const [name, flood] of Object.entries(HEAVY_FLOODS)) await measure(name, flood, Math.round(count / 40));
