import { withSubjects } from '../harness/processes.js';
import { figure, printTable, ratio } from '../harness/report.js';
import { timeAll } from '../harness/rounds.js';
import { LOOPS } from '../workloads/loops.js';

export async function run({ engines, rounds = 9, clock }) {
  if (!engines.includes('phml')) return;
  const rows = [];
  for (const [loop, { size }] of Object.entries(LOOPS)) {
    const [small, large] = await withSubjects(async (start) => {
      const pair = await Promise.all([size, size * 10].map((size) => start('loop', { loop, size, clock })));
      return timeAll(pair, rounds);
    });
    rows.push([loop, figure(size), figure(small), figure(large), ratio(large / small)]);
  }
  printTable(
    'Growth',
    `Loops that measure or index the same value in each round. Time is the median of ${rounds} interleaved rounds.`,
    ['Loop', 'Size', 'ms', 'ms at ten times', 'Growth'],
    rows,
  );
}
