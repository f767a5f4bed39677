import { contextOf } from '../../runtime/html/contexts.js';
import type { Attribute } from '../template.js';
import type { Finding } from './warning.js';

/** `tagName` is empty for a component. */
export function* checkBooleans(attributes: readonly Attribute[], tagName: string): Iterable<Finding> {
  for (const attribute of attributes) {
    if (attribute.kind !== 'interpolated' || attribute.parts.length > 1) continue;
    const { name, start } = attribute;
    // A component's `selected` may well be text.
    if (contextOf(name, tagName || 'any-component') !== 'boolean') continue;
    yield ['ALWAYS_ON', start, `${name}="{{ x }}" is text, which is on even if it reads False: write :${name}="x"`];
  }
}
