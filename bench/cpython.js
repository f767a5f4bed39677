// What the `cpython` option costs, and what 50,000 renders in one synchronous loop leave behind.
// Run with: npm run build && node --expose-gc bench/cpython.js

import { join } from 'node:path';
import { Engine } from 'phml';
import { loadPyodide } from 'pyodide';

const RENDERS = 50_000;
const READINGS = 5;

/** In milliseconds of processor time, which a busy machine disturbs less than the clock. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let start = cpuTime();
const cpython = await loadPyodide();
console.log(`loadPyodide(): ${Math.round(cpuTime() - start)} ms`);

const engine = new Engine({ views: join(import.meta.dirname, 'views'), cache: true, cpython });
start = cpuTime();
engine.renderSync('fraction', { n: 0 });
console.log(`first render: ${Math.round(cpuTime() - start)} ms`);

const countObjects = cpython.runPython('import gc\nlambda: len(gc.get_objects())');
const megabytes = (bytes) => Math.round(bytes / 2 ** 20);
const readings = {};
function read(moment) {
  readings[moment] = {
    'CPython objects': countObjects(),
    'WASM heap, MB': megabytes(cpython._module.HEAPU8.length),
    'JS heap, MB': megabytes(process.memoryUsage().heapUsed),
    'process, MB': megabytes(process.memoryUsage().rss),
  };
}

gc();
read('before');
start = cpuTime();
for (let n = 1; n <= RENDERS; n++) {
  engine.renderSync('fraction', { n });
  if (n % (RENDERS / READINGS) === 0) read(`${n} renders`);
}
console.log(`a render, of two calls and a str(): ${Math.round(((cpuTime() - start) * 1000) / RENDERS)} µs`);
gc();
read('after gc()');
console.table(readings);
