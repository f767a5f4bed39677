import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Eta } from 'eta';
import { parse, serialize } from 'parse5';
import { Engine } from 'phml';

const ROUNDS = 31;
const RENDERS = 500;

const views = join(import.meta.dirname, 'views');
const items = Array.from({ length: 100 }, (_, id) => ({
  id,
  name: `Item number ${id}`,
  description: id % 10 === 0 ? 'Salt & pepper, <fresh> from the "mill"' : `An ordinary description of item ${id}`,
  price: id * 3 + 0.5,
  inStock: id % 4 !== 0,
}));
const data = { title: 'Items', items };

const phml = new Engine({ views, cache: true });
const eta = new Eta({ views, cache: true, autoTrim: false });
const engines = { phml: () => phml.renderSync('list', data), Eta: () => eta.render('list', data) };
assert.equal(serialize(parse(engines.phml())), serialize(parse(engines.Eta())));

const times = { phml: [], Eta: [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, render] of Object.entries(engines)) {
    const start = performance.now();
    for (let count = 0; count < RENDERS; count++) Buffer.from(render());
    times[name].push(((performance.now() - start) * 1000) / RENDERS);
  }
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
console.log('100-row list, render plus Buffer.from, median of interleaved rounds');
for (const [name, values] of Object.entries(times)) {
  console.log(
    `${name.padEnd(5)} ${median(values).toFixed(1)} µs  ${(median(values) / median(times.Eta)).toFixed(2)}× Eta`,
  );
}
