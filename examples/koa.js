import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import phml from 'phml/koa';
import { assets, serve } from './serve.js';
import { addTea, askSupplier, findTea, kinds, listTeas } from './teas.js';

const app = new Koa();
const router = new Router();

app.use(phml({ views: join(import.meta.dirname, 'views'), globals: { kinds } }));

app.use(bodyParser());
app.use((ctx, next) => {
  ctx.state.path = ctx.path;
  return next();
});

for (const [path, file] of Object.entries(assets)) {
  router.get(path, async (ctx) => {
    ctx.type = extname(file);
    ctx.body = await readFile(file);
  });
}

router.get('/', (ctx) => {
  const { kind } = ctx.query;
  const fragment = ctx.get('HX-Request-Type') === 'partial' ? 'shelf' : undefined;
  ctx.vary('HX-Request-Type');
  return ctx.render('teas/list', { teas: listTeas(kind), chosen: kind }, { fragment });
});

router.get('/guide', (ctx) => ctx.render('guide'));

router.get('/market', (ctx) => ctx.render('market', { quotes: askSupplier() }, { stream: true }));

router.get('/teas/new', (ctx) => ctx.render('teas/new', { form: {}, errors: {} }));

router.post('/teas', (ctx) => {
  const { tea, form, errors } = addTea(ctx.request.body);
  ctx.status = tea ? 303 : 422;
  return tea ? ctx.redirect(`/teas/${tea.id}`) : ctx.render('teas/new', { form, errors });
});

router.get('/teas/:id', (ctx, next) => {
  const tea = findTea(ctx.params.id);
  return tea ? ctx.render('teas/detail', { tea }) : next();
});

app.use(router.routes());
app.use((ctx) => {
  ctx.status = 404;
  return ctx.render('not-found');
});

serve(app.callback());
