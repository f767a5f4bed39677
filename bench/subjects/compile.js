import { setFlagsFromString } from 'node:v8';
import { importEngine, openWorkload } from '../harness/catalogue.js';
import { serve, task } from '../harness/subject.js';
import { measuring } from '../harness/timing.js';

// Otherwise V8 would know the generated code from the last time, and not compile it.
setFlagsFromString('--no-compilation-cache');

// Several engines put off compiling until they render, so each renders once, with a single row.
const { views, helpers, data } = await openWorkload(task.workload, 1);
const { load } = await importEngine(task.engine);
const compile = () => load(task.views ?? views, helpers)(data);

serve({ html: compile() }, measuring(compile, task.clock));
