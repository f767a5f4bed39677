import { join } from 'node:path';
import express from 'express';
import phml from 'phml';
import { assets, serve } from './serve.js';
import { addTea, askSupplier, findTea, kinds, listTeas } from './teas.js';

const app = express();
const views = phml({ globals: { kinds } });

app.engine('phml', views);
app.set('view engine', 'phml');
app.set('views', join(import.meta.dirname, 'views'));

app.use(views.middleware);
app.use(express.urlencoded());
app.use((req, res, next) => {
  res.locals.path = req.path;
  next();
});

for (const [path, file] of Object.entries(assets)) {
  app.get(path, (_req, res) => res.sendFile(file, { dotfiles: 'allow' }));
}

app.get('/', (req, res) => {
  const { kind } = req.query;
  const fragment = req.get('HX-Request-Type') === 'partial' ? 'shelf' : undefined;
  res.vary('HX-Request-Type').phml('teas/list', { teas: listTeas(kind), chosen: kind }, { fragment });
});

app.get('/guide', (_req, res) => res.render('guide'));

app.get('/market', (_req, res) => res.phml('market', { quotes: askSupplier() }, { stream: true }));

app.get('/teas/new', (_req, res) => res.render('teas/new', { form: {}, errors: {} }));

app.post('/teas', (req, res) => {
  const { tea, form, errors } = addTea(req.body);
  if (tea) return res.redirect(303, `/teas/${tea.id}`);
  res.status(422).render('teas/new', { form, errors });
});

app.get('/teas/:id', (req, res, next) => {
  const tea = findTea(req.params.id);
  if (!tea) return next();
  res.render('teas/detail', { tea });
});

app.use((_req, res) => res.status(404).render('not-found'));

serve(app);
