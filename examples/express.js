import { join } from 'node:path';
import express from 'express';
import phml from 'phml';
import { serve } from './serve.js';
import { addTea, findTea, kinds, listTeas } from './teas.js';

const app = express();

app.engine('phml', phml({ globals: { kinds } }));
app.set('view engine', 'phml');
app.set('views', join(import.meta.dirname, 'views'));

app.use(express.static(join(import.meta.dirname, 'public')));
app.use(express.urlencoded());
app.use((req, res, next) => {
  res.locals.path = req.path;
  next();
});

app.get('/', (req, res) => {
  const { kind } = req.query;
  res.render('teas/list', { teas: listTeas(kind), chosen: kind });
});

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
