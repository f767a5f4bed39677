import { ENGINES, isPeer, WORKLOADS } from '../harness/catalogue.js';
import { withSubjects } from '../harness/processes.js';
import { figure, namesOf, printTable, ratio } from '../harness/report.js';
import { timeAll } from '../harness/rounds.js';
import { assertSameDom } from '../harness/same-dom.js';

// One page written in two ways. They are compared with each other, so they share their rounds.
const TWINS = ['list', 'components'];

export async function run({ workloads = WORKLOADS, engines, rounds = 21, clock }) {
  const times = Object.fromEntries(workloads.map((workload) => [workload, {}]));
  const twins = workloads.filter((workload) => TWINS.includes(workload));
  const groups = new Set(workloads.map((workload) => (twins.includes(workload) ? twins : [workload])));
  for (const group of groups) {
    await withSubjects(async (start) => {
      const tasks = group.flatMap((workload) => engines.map((engine) => ({ workload, engine, clock })));
      const subjects = await Promise.all(tasks.map((task) => start('render', task)));
      assertSameDom(group.join(' and '), subjects);
      const medians = await timeAll(subjects, rounds);
      for (const [index, { workload, engine }] of tasks.entries()) times[workload][engine] = medians[index] * 1000;
    });
  }

  printTable(
    'Render',
    `Microseconds for a render and its \`Buffer.from\`: the median of ${rounds} interleaved rounds.`,
    ['Workload', ...namesOf(engines), 'Speed ÷ fastest peer', 'Time ÷ hand-written'],
    workloads.map((workload) => [
      workload,
      ...engines.map((engine) => figure(times[workload][engine])),
      ...standing(times[workload]),
    ]),
  );
  if (twins.length === TWINS.length) printComponentCost(engines, times);
}

function standing(times) {
  const [fastest] = Object.keys(times)
    .filter(isPeer)
    .sort((a, b) => times[a] - times[b]);
  return [fastest ? `${ratio(times[fastest] / times.phml)} ${ENGINES[fastest]}` : '–', ratio(times.phml / times.hand)];
}

function printComponentCost(engines, { list, components }) {
  const percent = new Intl.NumberFormat('en', { style: 'percent', signDisplay: 'exceptZero' });
  printTable(
    'A component per row',
    'The extra time against the same markup inline.',
    ['', ...namesOf(engines)],
    [['Cost', ...engines.map((engine) => percent.format(components[engine] / list[engine] - 1))]],
  );
}
