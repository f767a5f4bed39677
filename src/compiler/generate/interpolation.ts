import { errorAt } from '../../errors/phml-error.js';
import type { Context } from '../../python/context.js';
import { type Js, quote } from '../../python/js.js';
import type { AttributeContext } from '../../runtime/html/contexts.js';
import type { InterpolatedAttribute } from '../template.js';
import { evaluate } from './generator.js';
import { cssPlaceAfter, javaScriptPlaceAfter } from './lexical-place.js';

/** Literal text, or an expression that gives a string. Neither is HTML-escaped; `html`, if any, is a quicker way to that. */
export type Piece = string | { readonly js: Js; readonly html?: Js };

/** Stands for an earlier value, in the text that is read to find where the next one lands. */
const VALUE = '\uFFFC';

/** Treats each value as its place in the attribute demands. */
export function interpolate(attribute: InterpolatedAttribute, context: AttributeContext, python: Context): Piece[] {
  const isUrl = context === 'url' || context === 'url-list';
  const isAlone = attribute.parts.length === 1;
  let before = '';
  const pieces = attribute.parts.map((part): Piece => {
    if (typeof part === 'string') {
      before += part;
      return part;
    }
    const helper = treatmentAfter(before, context);
    if (!helper) {
      const reason =
        'a value cannot go in a JavaScript comment or what may be a regular expression, or straight after a backslash';
      throw errorAt(python.unit.source, part.start, 'UNSAFE_VALUE', reason);
    }
    before += VALUE;
    const value = evaluate(part, python);
    if (isUrl && isAlone) return { js: python.attempt(part, 'checkedUrl', value, quote(context)) };
    const js = python.attempt(part, helper, value);
    return helper === 'textOf' ? { js, html: python.attempt(part, 'attributeHtmlOf', value) } : { js };
  });
  if (!isUrl || isAlone || (context === 'url' && settlesOnSafeScheme(before))) return pieces;
  return [{ js: python.use('checkedUrl', joined(pieces), quote(context)) }];
}

export function joined(pieces: readonly Piece[]): Js {
  return `(${pieces.map((piece) => (typeof piece === 'string' ? quote(piece) : piece.js)).join(' + ')})`;
}

function treatmentAfter(before: string, context: AttributeContext) {
  switch (context) {
    case 'url':
      return /[?#]/.test(before) ? 'urlComponent' : 'textOf';
    case 'url-list':
      return /[?#]\S*$/.test(before) ? 'urlComponent' : 'textOf';
    case 'style':
      return cssPlaceAfter(before) === 'value' ? 'cssValue' : 'cssString';
    case 'handler':
    case 'expression':
      return ({ code: 'javaScriptValue', string: 'javaScriptString', unsafe: undefined } as const)[
        javaScriptPlaceAfter(before)
      ];
    case 'document':
      return 'documentText';
    default:
      return 'textOf';
  }
}

/** Whether the author's own text has fixed the scheme, so that nothing is left to check at render time. */
function settlesOnSafeScheme(url: string): boolean {
  return /^(?:[\w.-]*[/?#]|(?:https?|mailto|tel):)/i.test(url);
}
