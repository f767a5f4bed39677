import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The name and source of each template in and below `views`, for the engines that are handed their templates. */
export function templatesIn(views, extension) {
  return readdirSync(views, { recursive: true })
    .filter((path) => path.endsWith(extension))
    .map((path) => [path.slice(0, -extension.length).replaceAll(sep, '/'), readFileSync(join(views, path), 'utf8')]);
}
