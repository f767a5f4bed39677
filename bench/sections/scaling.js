import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { viewsOf } from '../harness/catalogue.js';
import { withSubjects } from '../harness/processes.js';
import { figure, printTable, ratio } from '../harness/report.js';
import { interleave, timeAll } from '../harness/rounds.js';

const ROWS = [1000, 10_000];
const COPIES = [10, 100];
const ALLOCATION_ROUNDS = 3;

export async function run({ workloads = ['table'], engines, rounds = 15, clock }) {
  const rows = [];
  const compare = (label, subject, tasks) =>
    withSubjects(async (start) => {
      const pair = await Promise.all(tasks.map((task) => start(subject, { ...task, clock })));
      const times = await timeAll(pair, rounds);
      const bytes = await interleave(pair, ALLOCATION_ROUNDS, ({ ask }) => ask('allocation'));
      rows.push([label, ...growth(times), ...growth(bytes.map((count) => count / 1024))]);
    });

  // The hand-written page shows how much of the growth is the garbage collector's and the processor cache's.
  for (const engine of engines.filter((engine) => engine === 'phml' || engine === 'hand')) {
    for (const workload of workloads) {
      const tasks = ROWS.map((rows) => ({ workload, engine, rows }));
      await compare(`${engine}: ${workload}, ${ROWS.map(figure).join(' to ')} rows`, 'render', tasks);
    }
  }
  if (engines.includes('phml')) {
    const directory = mkdtempSync(join(tmpdir(), 'phml-bench-'));
    try {
      const tasks = COPIES.map((copies) => ({ workload: 'small', engine: 'phml', views: longPage(directory, copies) }));
      for (const subject of ['render', 'compile']) {
        await compare(`phml: ${subject} ${COPIES.join(' to ')} copies of the small page's body`, subject, tasks);
      }
    } finally {
      rmSync(directory, { recursive: true });
    }
  }
  if (rows.length === 0) return;
  printTable(
    'Scaling',
    `Ten times the rows, and ten times the template. Time is the median of ${rounds} interleaved rounds; memory is all that one run allocates.`,
    ['Case', 'ms', 'ms at ten times', 'Growth', 'KiB', 'KiB at ten times', 'Growth'],
    rows,
  );
}

const growth = ([small, large]) => [figure(small), figure(large), ratio(large / small)];

/** Writes the small page with its body repeated, and gives its views directory. */
function longPage(directory, copies) {
  const source = readFileSync(join(viewsOf('small'), 'page.phml'), 'utf8');
  const views = join(directory, String(copies));
  mkdirSync(views);
  writeFileSync(
    join(views, 'page.phml'),
    source.replace(/(?<=<body>).*(?=<\/body>)/s, (body) => body.repeat(copies)),
  );
  return views;
}
