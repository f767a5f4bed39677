import { isStandard } from './elements.js';
import type { ElementKind } from './tree.js';

const RESERVED = new Map<string, ElementKind>([
  ['', 'fragment'],
  ['Template', 'fragment'],
  ['For', 'loop'],
  ['Slot', 'slot'],
  ['Markdown', 'markdown'],
]);

/** `header/user-card` is `Header.UserCard`, and so is the tag `header.user-card`. */
export function componentName(path: string): string {
  return path
    .normalize('NFC')
    .split(/[/.]/)
    .map((segment) =>
      segment
        .split(/[-_\s]+/)
        .map(capitalised)
        .join(''),
    )
    .join('.');
}

function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

/** An unknown capitalised tag counts as a component, so that it is reported as a missing one. */
export function kindOfTag(name: string, hasComponent: (name: string) => boolean): ElementKind {
  const lower = name.toLowerCase();
  const reserved = lower === 'python' ? 'python' : name === 'slot' ? 'slot' : RESERVED.get(name);
  if (reserved) return reserved;
  if (!/^[A-Z]/.test(name)) return !isStandard(lower) && hasComponent(componentName(name)) ? 'component' : 'html';
  return isStandard(lower) && !hasComponent(name) ? 'html' : 'component';
}

export function isReservedTag(name: string): boolean {
  return RESERVED.has(name) || name === 'Python';
}
