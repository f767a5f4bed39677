import { withSubjects } from '../harness/processes.js';
import { figure, namesOf, printTable, ratio } from '../harness/report.js';
import { interleave } from '../harness/rounds.js';
import { assertSameDom } from '../harness/same-dom.js';

const FRAMEWORKS = { express: 'Express', koa: 'Koa' };
const SERVED = ['phml', 'eta', 'pug'];
const WARM_UP = { connections: 8, requests: 8000, milliseconds: 4000 };
const ROUND = { connections: 8, requests: 5000, milliseconds: 120 };

export async function run({ workloads = ['list'], engines, rounds = 11 }) {
  const served = SERVED.filter((engine) => engines.includes(engine));
  if (served.length === 0) return;
  const rows = [];
  for (const workload of workloads) {
    for (const [framework, name] of Object.entries(FRAMEWORKS)) {
      const rates = await measure(
        served.map((engine) => ({ framework, workload, engine })),
        rounds,
      );
      const lead = served[0] === 'phml' && served.length > 1 ? rates[0] / Math.max(...rates.slice(1)) : undefined;
      rows.push([`${name}, ${workload}`, ...rates.map(figure), ratio(lead)]);
    }
  }
  printTable(
    'Requests a second',
    `On loopback, over ${ROUND.connections} kept-alive connections from a second process: the median of ${rounds} interleaved rounds, by the wall clock.`,
    ['Server', ...namesOf(served), 'Speed ÷ fastest peer'],
    rows,
  );
}

function measure(tasks, rounds) {
  return withSubjects(async (start) => {
    const [client, ...servers] = await Promise.all([start('load', {}), ...tasks.map((task) => start('server', task))]);
    assertSameDom(tasks[0].workload, servers);
    const load = ({ port, html }, bounds) => client.ask('load', { port, size: Buffer.byteLength(html), ...bounds });
    for (const server of servers) await load(server, WARM_UP);
    return interleave(servers, rounds, (server) => load(server, ROUND));
  });
}
