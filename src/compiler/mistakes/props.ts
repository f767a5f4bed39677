import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { slipFor } from '../../errors/suggest.js';
import { isOnlyHtml } from '../../markup/elements.js';
import { propName } from '../../runtime/html/components.js';
import { findRoots } from '../generate/roots.js';
import type { Attribute, ComponentCall, Content, Spread, Template } from '../template.js';
import { isKnownAttribute } from './standard-attributes.js';

/** An attribute of a component's tag that is no prop. */
export interface Surplus {
  readonly attribute: Exclude<Attribute, Spread>;
  /** A prop that was not passed, and has nearly the same name. */
  readonly meant: string | undefined;
}

export function surplusOf({ attributes }: ComponentCall, { props, propIndex }: Template): Surplus[] {
  const named = attributes.filter((attribute) => attribute.kind !== 'spread');
  const passed = new Set(named.map(({ name }) => propName(name)));
  const missing = props.filter((prop) => !passed.has(prop));
  return named
    .filter(({ name }) => !propIndex.has(propName(name)))
    .map((attribute) => ({ attribute, meant: slipFor(attribute.name, missing) }));
}

/** Other attributes fall through, so one is refused only where it could mean nothing to whatever gets it. */
export function refuseMisspeltProps(source: Source, call: ComponentCall, callee: Template): void {
  if (!callee.declaresProps || callee.reads.has('attrs') || call.attributes.some(({ kind }) => kind === 'spread'))
    return;
  const slip = surplusOf(call, callee).find(({ attribute, meant }) => meant && !isKnownAttribute(attribute.name));
  if (!slip || !findRoots(callee.body).every(isPlainHtml)) return;
  const { name, start } = slip.attribute;
  const reason = `<${call.name}> has no prop ${name}. Did you mean ${slip.meant}? To pass it on as an attribute, give it through @attrs`;
  throw errorAt(source, start, 'UNKNOWN_PROP', reason);
}

/** A component, a custom element or SVG has attributes of its own. */
function isPlainHtml(root: Content): boolean {
  const name = root.kind === 'tag' ? root.name.toLowerCase() : '';
  return name === 'a' || isOnlyHtml(name);
}
