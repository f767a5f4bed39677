import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load } from '../engines/phml.js';
import { serve, task } from '../harness/subject.js';
import { measuring } from '../harness/timing.js';
import { LOOPS } from '../workloads/loops.js';

const { template, locals } = LOOPS[task.loop];
const views = mkdtempSync(join(tmpdir(), 'phml-bench-'));
process.on('exit', () => rmSync(views, { recursive: true }));
writeFileSync(join(views, 'page.phml'), template);
const [render, data] = [load(views), locals(task.size)];

serve(
  {},
  measuring(() => render(data), task.clock),
);
