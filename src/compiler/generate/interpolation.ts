import { errorAt } from '../../errors/phml-error.js';
import type { Context } from '../../python/context.js';
import { type Js, quote } from '../../python/js.js';
import type { AttributeContext } from '../../runtime/html/contexts.js';
import type { InterpolatedAttribute } from '../template.js';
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
  const pieces = attribute.parts.map((part): Piece => {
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
    const js = python.attempt(part, helper, value);
    return helper === 'textOf' ? { js, html: python.attempt(part, 'attributeHtmlOf', value) } : { js };
  });
  const written = attribute.parts.map((part) => (typeof part === 'string' ? part : VALUE)).join('');
  if (!isUrl || isAlone || (context === 'url' && settlesOnSafeScheme(written))) return pieces;
  return [{ js: python.use('checkedUrl', joined(pieces), quote(context)) }];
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
