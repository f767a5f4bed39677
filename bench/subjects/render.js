import { importEngine, openWorkload } from '../harness/catalogue.js';
import { serve, task } from '../harness/subject.js';
import { measuring } from '../harness/timing.js';

const { views, helpers, data } = await openWorkload(task.workload, task.rows);
const { load } = await importEngine(task.engine);
const render = await load(task.views ?? views, helpers);

serve(
  { html: render(data) },
  measuring(() => render(data), task.clock),
);
