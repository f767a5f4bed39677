import { withSubjects } from '../harness/processes.js';
import { figure, namesOf, printTable, ratio } from '../harness/report.js';
import { interleave } from '../harness/rounds.js';
import { assertSameDom } from '../harness/same-dom.js';

const coldStart = (task) => withSubjects((start) => start('cold', task));

export async function run({ workloads = ['small', 'layouts'], engines, rounds = 7, clock }) {
  const rows = [];
  for (const workload of workloads) {
    const tasks = engines.map((engine) => ({ workload, engine, clock }));
    // This untimed start also brings every engine's files into the system's cache.
    assertSameDom(workload, await Promise.all(tasks.map(coldStart)));
    const times = await interleave(tasks, rounds, async (task) => (await coldStart(task)).elapsed);
    const timeOf = (engine) => times[engines.indexOf(engine)];
    rows.push([workload, ...times.map(figure), ratio(timeOf('phml') / timeOf('pug'))]);
  }
  printTable(
    'Cold start',
    `Milliseconds from the import to the first page, without Node's own start: the median of ${rounds} fresh processes.`,
    ['Workload', ...namesOf(engines), 'Time ÷ Pug'],
    rows,
  );
}
