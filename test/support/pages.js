import { createRequire } from 'node:module';
import express from 'express';
import { Engine } from 'phml';
import { loadModule } from './precompiled.js';
import { listen } from './server.js';
import { directoryWith } from './views.js';

const { resolve } = createRequire(import.meta.url);
const LIBRARIES = { htmx2: 'htmx2/dist/htmx.js', htmx4: 'htmx.org/dist/htmx.js', alpine: 'alpinejs/dist/cdn.js' };

export const layoutWith = (head = '') =>
  `<!DOCTYPE html><html><head><link rel="icon" href="data:,">${head}</head><body><Slot /></body></html>`;

/** Every way to get a page. */
export const MODES = ['render', 'stream', 'precompiled'];

/**
 * Serves each view at its name, and each of `LIBRARIES` at `/lib/name`, and gives the address. A view gets the `query`,
 * `count`, which is how many requests it has had, and `pause()`. `?fragment=id` and `?bare` are render options.
 */
export function servePages(files, { mode = 'render', headers = {} } = {}) {
  const fromFiles = new Engine({ views: directoryWith(files) });
  const engine = mode === 'precompiled' ? new Engine({ precompiled: loadModule(fromFiles.precompile()) }) : fromFiles;
  const counts = {};
  const app = express();
  app.get('/lib/:name', (request, response) =>
    response.sendFile(resolve(LIBRARIES[request.params.name]), { dotfiles: 'allow' }),
  );
  app.get('/:view', async ({ params: { view }, query }, response) => {
    counts[view] = (counts[view] ?? 0) + 1;
    const locals = { query, count: counts[view], pause: () => new Promise((done) => setTimeout(done, 1)) };
    const options = { fragment: query.fragment, layout: !('bare' in query) };
    response.type('html').set(headers);
    if (mode === 'stream') engine.stream(view, locals, options).pipe(response);
    else response.send(await engine.render(view, locals, options));
  });
  return listen(app);
}

export function stylesOf(locator, property = 'color') {
  return locator.evaluateAll((all, name) => all.map((element) => getComputedStyle(element)[name]), property);
}
