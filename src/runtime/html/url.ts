import { textOf } from './text.js';
import { Safe } from './trusted.js';

const SLASH = 0x2f;
const REFUSED = 'about:invalid';
const RUNS_CODE =
  /^(?:javascript:|vbscript:|data:(?!image\/(?:png|gif|jpe?g|webp|avif|bmp|apng|x-icon|vnd\.microsoft\.icon)[;,]))/i;

/** The URL, or `about:invalid` if following it would run code. In a list, one such URL spoils the whole. */
export function checkedUrl(value: unknown, context: 'url' | 'url-list'): string {
  // Most are paths, which have no scheme.
  if (typeof value === 'string' && context === 'url' && value.charCodeAt(0) === SLASH) return value;
  if (value instanceof Safe) return value.html;
  const url = textOf(value);
  return runsCode(url) || (context === 'url-list' && startsOfEntries(url).some(runsCode)) ? REFUSED : url;
}

/** A browser skips leading controls and spaces, and any tab or line end: https://url.spec.whatwg.org/#url-parsing */
function runsCode(url: string): boolean {
  return !url.startsWith('http') && url.includes(':') && RUNS_CODE.test(url.replace(/^[\0- ]+|[\t\n\r]/g, ''));
}

/** `srcset` separates with commas, `ping` with spaces, and SVG's `values` with semicolons. */
function startsOfEntries(list: string): string[] {
  return [...list.split(/[,\s]/), ...list.split(';').slice(1)].map((entry) => `${entry},`);
}

/** A value in a query or a fragment. */
export function urlComponent(value: unknown): string {
  return value instanceof Safe ? value.html : encodeURIComponent(textOf(value).toWellFormed());
}
