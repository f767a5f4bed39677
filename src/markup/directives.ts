import type { Attribute, Element, ElementKind } from './tree.js';

const DIRECTIVES = ['if', 'elif', 'else', 'else-if', 'elseif', 'for', 'attrs', 'let', 'vars', 'json', 'raw'] as const;

export type Directive = (typeof DIRECTIVES)[number];

export type AttributeMeaning =
  | { readonly kind: 'directive'; readonly name: Directive }
  | { readonly kind: 'bound' | 'literal'; readonly name: string };

/** What phml makes of an attribute's name. `name` is the directive, or the attribute that is output. */
export function meaningOf(written: string, owner: ElementKind): AttributeMeaning {
  const lower = written.toLowerCase();
  const [, flow] = /^py-(if|elif|else|else-if|elseif|for)$/.exec(lower) ?? [];
  const isHeader = owner === 'loop' && /^(:|py-)?each$/.test(lower);
  const directive = isHeader ? 'for' : DIRECTIVES.find((name) => name === flow || `@${name}` === lower);
  if (directive) return { kind: 'directive', name: directive };
  if (written.startsWith('::')) return { kind: 'literal', name: written.slice(1) };
  const [, bound] = /^(?::|py-)(.+)$/i.exec(written) ?? [];
  return bound ? { kind: 'bound', name: bound } : { kind: 'literal', name: written };
}

export function findDirective({ attributes, kind, raw }: Element, directive: Directive): Attribute | undefined {
  return attributes.find(({ name }) => {
    const meaning = meaningOf(name, kind);
    return !raw && meaning.kind === 'directive' && meaning.name === directive;
  });
}

/** Whether a condition or a loop decides how often an element is output. */
export function hasFlow(element: Element): boolean {
  return (['if', 'elif', 'else', 'for'] as const).some((directive) => findDirective(element, directive));
}
