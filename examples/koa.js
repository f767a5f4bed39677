import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import phml from 'phml/koa';
import { serve } from './serve.js';
import { addTea, findTea, kinds, listTeas } from './teas.js';

const app = new Koa();
const router = new Router();

app.use(phml({ views: join(import.meta.dirname, 'views'), globals: { kinds } }));

app.use(bodyParser());
app.use((ctx, next) => {
  ctx.state.path = ctx.path;
  return next();
});

router.get('/style.css', async (ctx) => {
  ctx.type = 'css';
  ctx.body = await readFile(join(import.meta.dirname, 'public/style.css'));
});

router.get('/', (ctx) => {
  const { kind } = ctx.query;
  return ctx.render('teas/list', { teas: listTeas(kind), chosen: kind });
});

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
