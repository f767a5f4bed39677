import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Site } from 'phml/site';
import { directoryWith } from '../support/views.js';

/** Paths are from `src/pages`, or from the project if they start with a slash. */
export function inProject(files) {
  const placed = (path) => (path.startsWith('/') ? path.slice(1) : `src/pages/${path}`);
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [placed(path), content]));
}

export function siteWith(files, options) {
  const directory = directoryWith(inProject(files));
  return { directory, site: new Site(directory, options) };
}

export const bodyOf = (html) => /<body>(.*)<\/body>/s.exec(html)[1].trim();

export const bodyAt = async (site, url, locals) => bodyOf(await site.find(url).render(locals));

export function filesIn(directory) {
  const entries = readdirSync(directory, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return Object.fromEntries(files.map((file) => [relative(directory, file), readFileSync(file, 'utf8')]));
}
