import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { filesUnder } from '../engine/file-tree.js';
import { PhmlError } from '../errors/phml-error.js';
import { didYouMean } from '../errors/suggest.js';

export const THEME_FILE = 'highlight.css';

const STYLES = dirname(createRequire(import.meta.url).resolve('highlight.js/styles/default.css'));

export function themeNames(): string[] {
  return [...filesUnder(STYLES)].flatMap((path) => /^(.*)(?<!\.min)\.css$/.exec(path)?.[1] ?? []).sort();
}

export function themeNamed(name: string): string {
  const names = themeNames();
  if (names.includes(name)) return stylesheetOf(name);
  const hint = didYouMean(name, names) || ' `phml highlight` lists them.';
  throw new PhmlError('INVALID_OPTION', `there is no theme "${name}".${hint}`);
}

export function isTheme(stylesheet: string): boolean {
  return themeNames().some((name) => stylesheetOf(name) === stylesheet.replaceAll('\r\n', '\n'));
}

/** A few themes have an image beside them, which goes into the one file. */
function stylesheetOf(name: string): string {
  const file = join(STYLES, `${name}.css`);
  return readFileSync(file, 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/url\((?:\.\/)?([\w-]+\.(png|jpg))\)/g, (_, image: string, extension: string) => {
      const data = readFileSync(join(dirname(file), image), 'base64');
      return `url(data:image/${extension.replace('jpg', 'jpeg')};base64,${data})`;
    });
}
