import { readBytes } from '../engine/files.js';
import type { PhmlError } from '../errors/phml-error.js';
import { routeWarningsOf, type Site } from '../site/site.js';
import type { Address } from './address.js';
import type { Handler } from './listen.js';
import { LiveReload } from './live/index.js';
import type { Visit } from './live/visit.js';
import { notFoundPage } from './notice.js';
import type { Pages } from './pages.js';
import { htmlReply, type Reply, redirectTo, sendReply } from './reply.js';

/** Renders each page when it is asked for, with live reload. It writes nothing. */
export function devHandler(
  pages: Pages,
  onError: (error: unknown) => void,
  onWarning: (warning: PhmlError) => void,
): Handler {
  const live = new LiveReload([]);
  const given = new Set<string>();
  const warn = (warning: PhmlError) => {
    if (!given.has(warning.message)) onWarning(warning);
    given.add(warning.message);
  };
  return async (response, address) => {
    if (live.serve(response, address)) return;
    const visit = live.visit(response, address);
    try {
      const found = await pages.answer(address, undefined, visit);
      // One of these may be why the page is missing.
      if (!found) routeWarningsOf(pages.site).forEach(warn);
      const answer = found ?? (await miss(pages.site, address, visit));
      if (typeof answer === 'function') answer(response, console.error);
      else sendReply(response, answer);
    } catch (error) {
      onError(error);
      sendReply(response, visit.errorReply(error));
    }
  };
}

async function miss(site: Site, { path, query }: Address, visit: Visit): Promise<Reply> {
  const { root } = site.info();
  if (path === '/' && root !== '/') return redirectTo(root + query);
  const route = site.notFound();
  const own = route?.kind === 'file' ? readBytes(route.file)?.toString() : await route?.render(visit.listening());
  return htmlReply(404, visit.withScript(own ?? notFoundPage(path)));
}
