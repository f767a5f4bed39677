import { withSubjects } from '../harness/processes.js';
import { namesOf, printTable } from '../harness/report.js';

const RENDERS = 100;

export async function run({ workloads = ['components', 'layouts'], engines }) {
  const readers = engines.filter((engine) => engine !== 'hand');
  if (readers.length === 0) return;
  const rows = [];
  for (const workload of workloads) {
    const counts = await withSubjects((start) =>
      Promise.all(readers.map((engine) => start('files', { workload, engine, renders: RENDERS }))),
    );
    for (const when of ['first', 'warm'])
      rows.push([`${workload}, ${when}`, ...counts.map((count) => String(count[when]))]);
  }
  printTable(
    'File calls',
    `Calls to \`node:fs\`, nested ones included: up to the first page, and then for each of ${RENDERS} warm renders.`,
    ['Render', ...namesOf(readers)],
    rows,
  );
}
