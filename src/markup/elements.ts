import { htmlTagNames } from 'html-tag-names';
import { htmlVoidElements } from 'html-void-elements';
import { mathmlTagNames } from 'mathml-tag-names';
import { svgTagNames } from 'svg-tag-names';

// What the HTML standard says of each element. All names here are in lower case.

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

const SVG = new Set(svgTagNames.map((name) => name.toLowerCase()));
const MATHML = new Set(mathmlTagNames);
const HTML = new Set(htmlTagNames);
// `<image>` is void only as a misspelling of `<img>`; a file that holds a piece of SVG means the other one.
const VOID = new Set(htmlVoidElements.filter((name) => name !== 'image'));

/** MathML is left out: its `card` and `list` are likelier to be components, anywhere but in a formula. */
export const isStandard = (name: string): boolean => HTML.has(name) || SVG.has(name);
export const isMathMl = (name: string): boolean => MATHML.has(name);
export const isOnlyHtml = (name: string): boolean => HTML.has(name) && !SVG.has(name) && !MATHML.has(name);
/** A name with a hyphen may be a custom element. */
export const mayBeHtml = (name: string): boolean => HTML.has(name) || name.includes('-');
export const isVoid = (name: string): boolean => VOID.has(name);

/** Foreign elements whose content is HTML again. */
export const HOLDS_HTML = words('foreignobject desc title mi mo mn ms mtext annotation-xml');

/** Elements in which a browser shows whitespace as it is. */
export const PREFORMATTED = words('pre textarea listing');

const TABLE_SECTIONS = 'thead tbody tfoot';
const BLOCKS = `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp`;
const METADATA = words('base link meta noscript script style template title');

/** https://html.spec.whatwg.org/multipage/syntax.html#optional-tags, with the start tags that end each element. */
const ENDED_BY = new Map<string, Pick<ReadonlySet<string>, 'has'>>([
  ['html', new Set()],
  ['head', { has: (name) => HTML.has(name) && !METADATA.has(name) }],
  ['body', new Set()],
  ['plaintext', new Set()],
  ['p', words(BLOCKS)],
  ['li', words('li')],
  ['dt', words('dt dd')],
  ['dd', words('dt dd')],
  ['rb', words('rb rt rp rtc')],
  ['rt', words('rb rt rp rtc')],
  ['rp', words('rb rt rp rtc')],
  ['rtc', words('rb rtc')],
  ['optgroup', words('optgroup hr')],
  ['option', words('option optgroup hr')],
  ['caption', words(`colgroup col tr td th ${TABLE_SECTIONS}`)],
  ['colgroup', words(`colgroup tr td th ${TABLE_SECTIONS}`)],
  ['thead', words(TABLE_SECTIONS)],
  ['tbody', words(TABLE_SECTIONS)],
  ['tfoot', words(TABLE_SECTIONS)],
  ['tr', words(`tr ${TABLE_SECTIONS}`)],
  ['td', words(`td th tr ${TABLE_SECTIONS}`)],
  ['th', words(`td th tr ${TABLE_SECTIONS}`)],
]);

export const mayOmitEndTag = (name: string): boolean => ENDED_BY.has(name);
export const isEndedBy = (open: string, next: string): boolean => ENDED_BY.get(open)?.has(next) ?? false;

/** How many of the open elements stay open at a start tag. Only one that may omit its end tag is passed. */
export function stayingOpenAt(open: readonly string[], next: string): number {
  let outermost = open.length;
  for (let index = open.length - 1; mayOmitEndTag(open[index] ?? ''); index--) {
    if (isEndedBy(open[index] ?? '', next)) outermost = index;
  }
  return outermost;
}

export const MAY_OMIT_START_TAG = words('html head body colgroup tbody');
