import type { Context } from '../../python/context.js';
import { type Js, quote } from '../../python/js.js';
import { filterLeavesAlone } from '../../runtime/html/attributes.js';
import { contextOf, holdsJavaScript } from '../../runtime/html/contexts.js';
import { attributeValue, type NamedAttribute } from './attributes.js';
import { interpolatedValue } from './interpolation.js';

/**
 * A prop is data, whatever its name: `cite="Who? {{ name }}"` is no URL, and `online="{{ n }}"` no handler.
 * But one that is written as a URL with a query, a call or a declaration is on its way to the attribute of that name.
 */
export function propValue(attribute: NamedAttribute, python: Context): Js {
  if (attribute.kind === 'bound') return python.expression(attribute.value);
  const context = contextOf(attribute.name, '');
  if (attribute.kind === 'interpolated') {
    const text = attribute.parts.filter((part) => typeof part === 'string').join('');
    const isQuery = context === 'url' && /^[^\s?#]*[?#]\S*$/.test(text);
    const isCall = holdsJavaScript(context) && /[\w$]\(/.test(text);
    const isDeclaration = context === 'style' && text.includes(':');
    if (!isCall && !isDeclaration) return interpolatedValue(attribute, isQuery ? 'url' : 'plain', python);
  }
  if (attribute.kind === 'literal' && attribute.value !== undefined && filterLeavesAlone(context, attribute.value)) {
    return quote(attribute.value);
  }
  return attributeValue(attribute, '', python);
}
