import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { importEngine, openWorkload } from '../harness/catalogue.js';
import { serve, task } from '../harness/subject.js';

let calls = 0;
const counter = {
  apply(...call) {
    calls++;
    return Reflect.apply(...call);
  },
};
// Before the engine is imported, as it may keep the functions that it finds.
for (const api of [fs, fs.promises, fs.realpath, fs.realpathSync]) {
  for (const [name, value] of Object.entries(api)) {
    if (typeof value === 'function' && /^[a-z]/.test(name)) api[name] = new Proxy(value, counter);
  }
}
syncBuiltinESMExports();

const { views, helpers, data } = await openWorkload(task.workload, 10);
const { load } = await importEngine(task.engine);

calls = 0;
const render = await load(views, helpers);
render(data);
const first = calls;
for (let count = 0; count < task.renders; count++) render(data);

serve({ first, warm: (calls - first) / task.renders });
