import { withSubjects } from '../harness/processes.js';
import { figure, namesOf, printTable } from '../harness/report.js';
import { timeAll } from '../harness/rounds.js';
import { assertSameDom } from '../harness/same-dom.js';

export async function run({ workloads = ['list', 'layouts', 'python'], engines, rounds = 11, clock }) {
  const compilers = engines.filter((engine) => engine !== 'hand');
  if (compilers.length === 0) return;
  const rows = [];
  for (const workload of workloads) {
    await withSubjects(async (start) => {
      const subjects = await Promise.all(compilers.map((engine) => start('compile', { workload, engine, clock })));
      assertSameDom(workload, subjects);
      rows.push([workload, ...(await timeAll(subjects, rounds)).map(figure)]);
    });
  }
  printTable(
    'Compile time',
    `Milliseconds for a new engine in a warm process to read, compile and render a page of one row: the median of ${rounds} interleaved rounds.`,
    ['Workload', ...namesOf(compilers)],
    rows,
  );
}
