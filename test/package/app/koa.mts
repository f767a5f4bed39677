import type { AddressInfo } from 'node:net';
import Koa from 'koa';
import { type Options, safe } from 'phml';
import phml, { liveReload, pages } from 'phml/koa';

const options: Options = { strict: true };
const app = new Koa();
app.use(liveReload()).use(phml(options));
app.use((ctx) => ctx.render('home', { name: 'world', note: safe('<br>') }) satisfies Promise<string>);
app.use(pages('site'));

const server = app.listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});

export function misuse(ctx: Koa.Context) {
  // @ts-expect-error: there is no such option
  phml({ component: 'components' });
  // @ts-expect-error: a view has a name
  ctx.render(1);
  // @ts-expect-error: a streamed page is never whole
  ctx.render('home', {}, { stream: true }) satisfies Promise<string>;
}
