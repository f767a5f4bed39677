import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Each has a file in `engines`, whose `load(views, helpers)` gives a function from data to HTML. */
export const ENGINES = {
  phml: 'phml',
  eta: 'Eta',
  pug: 'Pug',
  ejs: 'EJS',
  handlebars: 'Handlebars',
  nunjucks: 'Nunjucks',
  liquid: 'LiquidJS',
  hand: 'Hand-written',
};

/** Each has a directory in `workloads`, with its data and a `page` for every engine. */
export const WORKLOADS = ['small', 'list', 'components', 'layouts', 'text', 'python', 'table'];

export const isPeer = (engine) => engine !== 'phml' && engine !== 'hand';

export const importEngine = (engine) => import(`../engines/${engine}.js`);

export const viewsOf = (workload) => join(import.meta.dirname, '../workloads', workload);

export async function openWorkload(workload, rows) {
  const views = viewsOf(workload);
  const { data } = await import(`../workloads/${workload}/data.js`);
  const helpers = existsSync(join(views, 'helpers.js')) ? await import(`../workloads/${workload}/helpers.js`) : {};
  // Parsed, so that strings are flat and objects alike, as they are from a database driver.
  return { views, helpers, data: JSON.parse(JSON.stringify(data(rows))) };
}
