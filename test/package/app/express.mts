import type { AddressInfo } from 'node:net';
import express from 'express';
import phml, { liveReload, type Options, pages, safe } from 'phml';

const options: Options = { strict: true };
const views = phml(options);
const app = express();
app.engine('phml', views);
app.set('view engine', 'phml');
app.use(liveReload(), views.middleware);
app.use('/docs', pages('site'));
app.get('/', (_req, res) => res.render('home', { name: 'world', note: safe('<br>') }));

const server = app.listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});

export function misuse(res: express.Response) {
  // @ts-expect-error: there is no such option
  phml({ component: 'components' });
  // @ts-expect-error: a view has a name
  res.phml(1);
}
