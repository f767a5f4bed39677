import { errorAt } from '../../errors/phml-error.js';
import type { Context } from '../../python/context.js';
import { type Js, quote } from '../../python/js.js';
import { type AttributeContext, mayTakeDate } from '../../runtime/html/contexts.js';
import type { Code, InterpolatedAttribute } from '../template.js';
import { evaluate } from './generator.js';
import { cssPlaceAfter, JavaScriptReader } from './lexical-place.js';

/** Literal text, or an expression that gives a string. Neither is HTML-escaped; `html`, if any, is a quicker way to that. */
export type Piece = string | { readonly js: Js; readonly html?: Js };

/** Stands for an earlier value, in the text that is read to find where the next one lands. */
const VALUE = '\uFFFC';

/** Treats each value as its place in the attribute demands. */
export function interpolate(attribute: InterpolatedAttribute, context: AttributeContext, python: Context): Piece[] {
  const isUrl = context === 'url' || context === 'url-list';
  const isAlone = attribute.parts.length === 1;
  const treatmentAfter = treatmentsIn(context);
  let stretch = '';
  const pieces = attribute.parts.map((part, index): Piece => {
    if (typeof part === 'string') {
      stretch += part;
      return part;
    }
    const helper = treatmentAfter(stretch);
    if (!helper) {
      const reason =
        'a value cannot go in a JavaScript comment or what may be a regular expression, or straight after a backslash';
      throw errorAt(python.unit.source, part.start, 'UNSAFE_VALUE', reason);
    }
    stretch = VALUE;
    const value = evaluate(part, python);
    if (isUrl && isAlone) return { js: python.attempt(part, 'checkedUrl', value, quote(context)) };
    if (helper === 'urlComponent' && isWholeField(attribute, index)) return { js: wholeField(part, value, python) };
    const js = python.attempt(part, helper, value);
    return helper === 'textOf' ? { js, html: python.attempt(part, 'attributeHtmlOf', value) } : { js };
  });
  if (!isUrl || isAlone || (context === 'url' && settlesOnSafeScheme(writtenText(attribute.parts)))) return pieces;
  return [{ js: python.use('checkedUrl', joined(pieces), quote(context)) }];
}

/** The attribute as a str. */
export function interpolatedValue(attribute: InterpolatedAttribute, context: AttributeContext, python: Context): Js {
  const [only, more] = attribute.parts;
  if (typeof only !== 'object' || more !== undefined || !mayTakeDate(attribute.name))
    return joined(interpolate(attribute, context, python));
  return python.attempt(only, 'textKeepingDate', evaluate(only, python));
}

function writtenText(parts: InterpolatedAttribute['parts']): string {
  return parts.map((part) => (typeof part === 'string' ? part : VALUE)).join('');
}

/** Whether a value in a query has no name before it, and nothing after it in its field. A second `?` is in a value. */
function isWholeField({ parts }: InterpolatedAttribute, index: number): boolean {
  const [before, after] = [parts[index - 1], parts[index + 1] ?? '&'];
  if (typeof before !== 'string' || typeof after !== 'string' || !/^[&#\s,]/.test(after)) return false;
  return before.endsWith('&') || /(?:(?:^|\s)[^\s?#]*\?|#(?:[^?=]*\?)?)$/.test(writtenText(parts.slice(0, index)));
}

function wholeField(code: Code, value: Js, python: Context): Js {
  const call = code.result.nodeType === 'Expr' ? code.result.value : undefined;
  const callee = call?.nodeType === 'Call' ? call.func : undefined;
  const name = callee?.nodeType === 'Attribute' ? callee.attr : callee?.nodeType === 'Name' && callee.id;
  if (name === 'urlencode') return python.attempt(code, 'encodedQuery', value);
  return python.attempt(code, 'queryFields', value, 'render', 'source', `${code.start}`);
}

export function joined(pieces: readonly Piece[]): Js {
  return `(${pieces.map((piece) => (typeof piece === 'string' ? quote(piece) : piece.js)).join(' + ')})`;
}

const IN_JAVASCRIPT = { code: 'javaScriptValue', string: 'javaScriptString', unsafe: undefined } as const;

/** Gives a function that takes the text since the last value, and names the helper for the next. */
function treatmentsIn(context: AttributeContext) {
  const javaScript = new JavaScriptReader();
  let isInQuery = false;
  let openCss = '';
  return (stretch: string) => {
    switch (context) {
      case 'url':
        isInQuery ||= /[?#]/.test(stretch);
        return isInQuery ? 'urlComponent' : 'textOf';
      case 'url-list':
        isInQuery = /[?#][^\s?#]*$/.test(isInQuery ? `?${stretch}` : stretch);
        return isInQuery ? 'urlComponent' : 'textOf';
      case 'style':
        openCss = cssPlaceAfter(openCss + stretch) === 'value' ? '' : openCss + stretch;
        return openCss === '' ? 'cssValue' : 'cssString';
      case 'handler':
      case 'expression':
        return IN_JAVASCRIPT[javaScript.placeAfter(stretch)];
      case 'document':
        return 'documentText';
      default:
        return 'textOf';
    }
  };
}

/** Whether the author's own text has fixed the scheme, so that nothing is left to check at render time. */
function settlesOnSafeScheme(url: string): boolean {
  return /^(?:[\w.-]*[/?#]|(?:https?|mailto|tel):)/i.test(url);
}
