import { Engine } from 'phml';
import { serve, task } from '../harness/subject.js';
import { CLOCKS } from '../harness/timing.js';

const now = CLOCKS[task.clock];
const engine = new Engine({ views: task.views });
await engine.renderString('{{ 1 }}');

const start = now();
await engine.render('page', { n: 1, user: { name: 'Ann' } });
serve({ elapsed: now() - start, mebibytes: process.resourceUsage().maxRSS / 1024 });
