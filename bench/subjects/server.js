import { once } from 'node:events';
import { importEngine, openWorkload } from '../harness/catalogue.js';
import { serve, task } from '../harness/subject.js';

const { views, helpers, data } = await openWorkload(task.workload);
const { load, options } = await importEngine(task.engine);

// phml goes through its own adapters. A peer is plugged in as its compiled function, which no adapter could beat.
const APPS = {
  async express() {
    const { default: express } = await import('express');
    const app = express().set('views', views).set('view engine', task.engine);
    if (task.engine === 'phml') {
      const { default: phml } = await import('phml');
      app.engine('phml', phml(options));
    } else {
      const render = load(views, helpers);
      app.engine(task.engine, (_path, locals, callback) => callback(null, render(locals)));
    }
    // Express writes into the locals that it is given.
    return app.get('/', (_request, response) => response.render('page', { ...data }));
  },

  async koa() {
    const { default: Koa } = await import('koa');
    if (task.engine === 'phml') {
      const { default: phml } = await import('phml/koa');
      return new Koa().use(phml({ ...options, views })).use(async (context) => {
        await context.render('page', data);
      });
    }
    const render = load(views, helpers);
    return new Koa().use((context) => {
      context.type = 'html';
      context.body = render(data);
    });
  },
};

const server = (await APPS[task.framework]()).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address();
const response = await fetch(`http://127.0.0.1:${port}/`);

serve({ port, html: await response.text() });
