import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { ENGINES, WORKLOADS } from './harness/catalogue.js';
import { CLOCKS } from './harness/timing.js';

/** Each has a file in `sections`, whose `run` has its own default workloads and rounds. */
const SECTIONS = ['render', 'http', 'cold', 'compile', 'large', 'scaling', 'growth', 'files', 'site'];

const USAGE = `Usage: node bench/index.js [section...] [workload...] [--engines=a,b] [--rounds=N] [--clock=wall|cpu]
  sections:  ${SECTIONS.join(' ')}
  workloads: ${WORKLOADS.join(' ')}
  engines:   ${Object.keys(ENGINES).join(' ')}`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { engines: { type: 'string' }, rounds: { type: 'string' }, clock: { type: 'string', default: 'wall' } },
  });
  const engines = values.engines?.split(',') ?? Object.keys(ENGINES);
  requireKnown('section or workload', positionals, [...SECTIONS, ...WORKLOADS]);
  requireKnown('engine', engines, Object.keys(ENGINES));
  requireKnown('clock', [values.clock], Object.keys(CLOCKS));
  if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) throw new Error('--rounds must be a whole number above zero');
  const chosen = (names) => {
    const given = names.filter((name) => positionals.includes(name));
    return given.length > 0 ? given : undefined;
  };
  return {
    sections: chosen(SECTIONS) ?? SECTIONS,
    workloads: chosen(WORKLOADS),
    engines: [...new Set(engines)],
    rounds: values.rounds && Number(values.rounds),
    clock: values.clock,
  };
}

function requireKnown(kind, names, known) {
  for (const name of names) if (!known.includes(name)) throw new Error(`unknown ${kind}: ${name}`);
}

let choice;
try {
  choice = readArguments();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}

console.log(`# Benchmarks

Node ${process.versions.node} on ${process.platform} ${process.arch}; ${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB.
Load average ${loadavg()[0].toFixed(1)} at the start; ${choice.clock} clock.`);
for (const section of choice.sections) {
  const { run } = await import(`./sections/${section}.js`);
  await run(choice);
}
