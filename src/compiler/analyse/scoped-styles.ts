import { decodeHTMLAttribute } from 'entities/decode';
import type { scopeSheets } from '../../css/scope.js';
import type { Source } from '../../errors/source.js';
import { load } from '../../lazy.js';
import { elementsWithPython } from '../../markup/bound-names.js';
import { meaningOf } from '../../markup/directives.js';
import { type Element, findAttribute, htmlName, type Node } from '../../markup/tree.js';
import { cssString } from '../../runtime/html/css.js';
import type { ClassMark } from '../template.js';

export interface Scoping {
  /** What marks the file's own elements. */
  readonly attribute: string;
  /** The CSS of each `<style scoped>`. */
  readonly sheets: ReadonlyMap<Element, string>;
  /** The classes that the file may put on a component's tag, and has a rule for. */
  readonly handedOut: ReadonlySet<string>;
}

export function scopingOf(source: Source, tree: readonly Node[]): Scoping | undefined {
  const styles = scopedStylesIn(tree);
  if (styles.length === 0) return undefined;
  const suffix = `-${fingerprint(source.text)}`;
  const attribute = `data-phml${suffix}`;
  const given = elementsWithPython(tree)
    .filter(({ kind }) => kind === 'component')
    .map(classesOn);
  const known = given.includes(undefined) ? undefined : new Set(given.flat());
  const handedOut = new Set<string>();
  // The root of a component lists the classes that it was given, so no rule for another of its classes can match it.
  const mark = (classes: readonly string[]) => {
    const reaching = classes.filter((name) => !known || known.has(name));
    for (const name of reaching) handedOut.add(name);
    const listed = reaching.map((name) => `[${attribute}-class~="${cssString(name)}"]`);
    return listed.length > 0 ? `:is([${attribute}], ${listed.join(', ')})` : `[${attribute}]`;
  };
  const spans = styles.map(({ children: [css], end }) => css ?? { start: end, end });
  const sheets = load<{ scopeSheets: typeof scopeSheets }>('css/scope.js').scopeSheets(source, spans, mark, suffix);
  return { attribute, handedOut, sheets: new Map(styles.map((style, index) => [style, sheets[index] ?? ''])) };
}

export function classMarkOf(tag: Element, scoping: Scoping | undefined): ClassMark | undefined {
  if (!scoping?.handedOut.size) return undefined;
  const value = classesOn(tag)
    ?.filter((name) => scoping.handedOut.has(name))
    .join(' ');
  return value === '' ? undefined : { name: `${scoping.attribute}-class`, value };
}

/** Undefined if only a render can tell. */
function classesOn({ attributes }: Element): string[] | undefined {
  const classes: string[] = [];
  for (const { name: written, value } of attributes) {
    const { kind, name } = meaningOf(written, 'component');
    if (kind === 'directive' ? name !== 'attrs' : name.toLowerCase() !== 'class') continue;
    for (const part of value?.parts ?? []) {
      if (kind !== 'literal' || part.type !== 'text') return undefined;
      classes.push(...decodeHTMLAttribute(part.value).split(/[ \t\n\f]+/));
    }
  }
  return classes;
}

function scopedStylesIn(nodes: readonly Node[]): Element[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element' || node.raw) return [];
    return htmlName(node) === 'style' && findAttribute(node, 'scoped') ? [node] : scopedStylesIn(node.children);
  });
}

/** Of the text alone, so that it is the same wherever the file is. Two lanes of FNV-1a give about 40 bits. */
function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x050c5d1f];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (low >>> 15), 0x01000193);
  }
  return [low, high].map((lane) => (lane >>> 0).toString(36).padStart(4, '0').slice(-4)).join('');
}
