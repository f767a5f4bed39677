import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withSubjects } from '../harness/processes.js';
import { figure, printTable } from '../harness/report.js';
import { interleave } from '../harness/rounds.js';

const FILES = [
  ['Plain HTML', 9.5, (n) => `<div class="row" id="r${n}"><a href="/${n}">Item</a><p>Some <b>text</b>.</p></div>\n`],
  ['A table with no end tags', 9.5, (n) => `<tr><td>${n}<td class=a>x\n`],
  ['Python in each line', 1, (n) => `<p :class="{'a': n > ${n}}" @if="n">{{ n + ${n} }} {{ user.name.upper() }}</p>\n`],
];

function filled(megabytes, line) {
  let text = '';
  for (let n = 0; text.length < megabytes * 1e6; n++) text += line(n);
  return text;
}

export async function run({ rounds = 3, clock }) {
  const views = mkdtempSync(join(tmpdir(), 'phml-bench-'));
  const rows = [];
  try {
    for (const [name, megabytes, line] of FILES) {
      writeFileSync(join(views, 'page.phml'), filled(megabytes, line));
      let peak = 0;
      const [time] = await interleave([{ views, clock }], rounds, async (task) => {
        const { elapsed, mebibytes } = await withSubjects((start) => start('large', task));
        peak = Math.max(peak, mebibytes);
        return elapsed;
      });
      rows.push([name, `${megabytes}`, figure(time), figure(peak)]);
    }
  } finally {
    rmSync(views, { recursive: true });
  }
  printTable(
    'Large files',
    `To read, compile and render one view: the median time of ${rounds} fresh processes, and the most memory that one held.`,
    ['File', 'MB', 'ms', 'MiB'],
    rows,
  );
}
