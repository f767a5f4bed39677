import { decodeHTMLAttribute } from 'entities/decode';
import { escapeAttribute } from '../runtime/html/escape.js';

export function encodePath(path: string): string {
  return encodeURI(path.toWellFormed()).replace(/[?#]/g, encodeURIComponent);
}

/** A `%` that starts no escape stands for itself. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The path of a URL, and its query and fragment. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const end = url.search(/[?#]|$/);
  return [url.slice(0, end), url.slice(end)];
}

export function isExternal(url: string): boolean {
  return /^\s*(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** A comment, or a tag that may link, with whatever it holds that is not markup. */
const LINKING =
  /<!--.*?(?:-->|$)|(<(?:a|area|audio|embed|iframe|img|link|source|track|video|(script|style|textarea))(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'<>])*>)(?:(?!\2).*?<\/\2>)?/gis;
const ATTRIBUTE = /(?<=[\s"'])([^\s"'=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** Some HTML, with what `replace` gives for each `href`, `src` and `poster`. */
export function replaceLinks(html: string, replace: (url: string) => string): string {
  const inAttribute = (whole: string, name: string, double?: string, single?: string, bare?: string) => {
    if (!/^(?:href|src|poster)$/i.test(name)) return whole;
    const url = decodeHTMLAttribute(double ?? single ?? bare ?? '');
    const replaced = replace(url);
    return replaced === url ? whole : `${name}="${escapeAttribute(replaced)}"`;
  };
  return html.replace(LINKING, (whole, tag?: string) =>
    tag ? tag.replace(ATTRIBUTE, inAttribute) + whole.slice(tag.length) : whole,
  );
}
