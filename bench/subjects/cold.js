import { importEngine, openWorkload } from '../harness/catalogue.js';
import { serve, task } from '../harness/subject.js';
import { CLOCKS } from '../harness/timing.js';

const { views, helpers, data } = await openWorkload(task.workload);
const now = CLOCKS[task.clock];

const start = now();
const { load } = await importEngine(task.engine);
const render = await load(views, helpers);
const body = Buffer.from(render(data));

serve({ elapsed: now() - start, html: body.toString() });
