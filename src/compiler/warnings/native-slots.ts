import { DEFAULT_SLOT } from '../../runtime/html/components.js';
import type { Content, Slot, Template } from '../template.js';
import { descendants } from '../walk.js';
import type { Finding, Neighbours } from './warning.js';

/** A `<slot>` in the `<template id>` of a component or a layout is phml's. One that a file never fills was hardly meant to be. */
export function* checkNativeSlots(template: Template, neighbours: Neighbours): Iterable<Finding> {
  const calls = descendants(template.body).filter((content) => content.kind === 'component');
  const uses = new Map<Template, { start: number; owner: string; filled: Set<string> }>();
  for (const { name, dialect, start, fills } of calls) {
    const callee = neighbours.templateOf(name, dialect);
    const use = uses.get(callee) ?? { start, owner: `<${name}>`, filled: new Set() };
    for (const { slot } of fills) use.filled.add(slot);
    uses.set(callee, use);
  }
  const offered = template.body.flatMap((content) => (content.kind === 'offer' ? [content.slot] : []));
  for (const layout of neighbours.layoutsOf?.(template) ?? [])
    uses.set(layout, { start: 0, owner: layout.source.file, filled: new Set([DEFAULT_SLOT, ...offered]) });

  for (const [{ body }, { start, owner, filled }] of uses) {
    const slot = descendants(body)
      .filter(looksNative)
      .find(({ name }) => !filled.has(name));
    if (!slot) continue;
    const tag = slot.name === DEFAULT_SLOT ? '<slot>' : `<slot name="${slot.name}">`;
    const reason = `nothing fills the ${tag} in the <template> of ${owner}, and the browser does not get it. To output it, put <Template @raw> around it, or spell that file's own slots <Slot>`;
    yield ['UNFILLED_SLOT', start, reason];
  }
}

function looksNative(content: Content): content is Slot {
  return content.kind === 'slot' && content.looksNative;
}
