import { type Directive, meaningOf } from '../../markup/directives.js';
import type { Attribute, Element } from '../../markup/tree.js';
import type { Analysis } from './analysis.js';

/** An element, with the directives that shape the tree set apart from its other attributes. */
export interface Directed {
  readonly type: 'directed';
  readonly element: Element;
  readonly directives: ReadonlyMap<Directive, Attribute>;
  /** `@attrs` stays among these, since its place in the order matters. */
  readonly attributes: readonly Attribute[];
  /** Whether it is a direct child of a component's tag, where `slot` picks a fill. */
  readonly isFill: boolean;
}

const CONDITIONS = ['if', 'elif', 'else'] as const;

export function readDirectives(element: Element, isFill: boolean, analysis: Analysis): Directed {
  const directives = new Map<Directive, Attribute>();
  const attributes = element.attributes.filter((attribute) => {
    if (element.raw) return element.raw === 'inherited' || attribute.name.toLowerCase() !== '@raw';
    const { kind, name } = meaningOf(attribute.name, element.kind);
    if (kind !== 'directive' || name === 'attrs') return true;
    const fault = faultOf(name, attribute, directives);
    if (fault) throw analysis.error(attribute, 'INVALID_DIRECTIVE', fault);
    directives.set(name, attribute);
    return false;
  });

  const directed: Directed = { type: 'directed', element, directives, attributes, isFill };
  for (const [name, attribute] of directives) {
    const fault = misplacement(name, directed);
    if (fault) throw analysis.error(attribute, 'INVALID_DIRECTIVE', `${attribute.name} ${fault}`);
  }
  return directed;
}

function faultOf(
  name: Directive,
  attribute: Attribute,
  earlier: ReadonlyMap<Directive, Attribute>,
): string | undefined {
  if (name === 'else-if' || name === 'elseif') return `${attribute.name} is spelt @elif`;
  if (name === 'else' && attribute.value?.parts.length) return `${attribute.name} takes no condition: use @elif`;
  const rivals: readonly Directive[] = CONDITIONS.some((condition) => condition === name) ? CONDITIONS : [name];
  const rival = rivals.map((other) => earlier.get(other)).find(Boolean);
  return rival && `an element cannot have both ${rival.name} and ${attribute.name}: nest a <Template> for one of them`;
}

function misplacement(name: Directive, directed: Directed): string | undefined {
  const { element } = directed;
  if (element.kind === 'python') return 'cannot go on <python>, which always runs, before any markup';
  if (name === 'vars' || name === 'json') {
    return element.kind === 'html' && element.name.toLowerCase() === 'script' ? undefined : 'goes only on <script>';
  }
  if (name !== 'let' || element.kind === 'component') return undefined;
  return isNamedFill(directed) ? undefined : "goes on a component's tag, or on a child of it that has slot";
}

export function isSlotAttribute({ name }: Attribute): boolean {
  return name.toLowerCase() === 'slot';
}

/** On such an element `@let` belongs to the fill that it is, even if it is a component with fills of its own. */
export function isNamedFill({ isFill, attributes }: Directed): boolean {
  return isFill && attributes.some(isSlotAttribute);
}

/** Whether an element is output just once, as itself, whatever the data is. */
export function isUnconditional({ element, directives }: Directed): boolean {
  return element.kind === 'html' && !directives.has('for') && !CONDITIONS.some((name) => directives.has(name));
}
