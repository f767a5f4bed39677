// The app that is precompiled, both for the bundles and for the recorded module.
import { join } from 'node:path';
import { PhmlError } from 'phml';

export const APP = join(import.meta.dirname, 'app');

export const directoriesIn = (app) => ({ views: join(app, 'views'), scopes: join(app, 'lib') });

/** The options that are not compiled in. Recorded modules are run with these too, so only add to them. */
export const OPTIONS = { globals: { site: 'Teas' }, modules: { stock: { count: (name) => name.length } } };

const home = {
  name: '<Home>',
  teas: [
    { name: 'sencha', price: 6.5 },
    { name: 'assam', price: 4 },
  ],
};

/** The arguments of each render. */
export const RENDERS = [
  { view: 'home', locals: home },
  { view: 'home.phml', locals: { name: 'Empty', teas: [] }, options: { layout: false } },
  { view: 'home', locals: home, options: { fragment: 'list' } },
  { view: 'home', locals: home, options: { fragment: 'row' } },
  { view: 'home', locals: home, options: { fragment: 'lust' } },
  { view: 'admin' },
  { view: 'plain.html' },
  ...['admin/layout', null, 'admin/index', 'admin/layuot', 7].map((layout) => ({ view: 'chosen', locals: { layout } })),
  { view: 'contexts', locals: { v: `</script>"'&é;`, url: 'javascript:run()' } },
  { view: 'imports' },
  { view: 'builtins' },
  { view: 'python', locals: { numbers: [7, 2, 5], tea: { name: 'sencha' } } },
  { view: 'docs' },
  { view: 'slow' },
  { view: 'slow', stream: true },
  { view: 'failing' },
  { view: 'no-module' },
  { view: 'pysx', locals: { ...home, url: 'javascript:run()' } },
];

export const describeError = ({ code, file, line, column, message }) => ({ code, file, line, column, message });

/** The HTML, a stream's chunks, or the error. */
export async function outcomeOf(engine, { view, locals, options, stream }) {
  try {
    if (!stream) return { html: await engine.render(view, locals, options) };
    const chunks = [];
    for await (const chunk of engine.stream(view, locals, options)) chunks.push(String(chunk));
    return { chunks };
  } catch (error) {
    if (!(error instanceof PhmlError)) throw error;
    return { error: describeError(error) };
  }
}
