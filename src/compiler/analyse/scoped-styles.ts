import type { scopeSheets } from '../../css/scope.js';
import type { Source } from '../../errors/source.js';
import { load } from '../../lazy.js';
import { type Element, findAttribute, htmlName, type Node } from '../../markup/tree.js';

export interface Scoping {
  /** What marks the file's own elements. */
  readonly attribute: string;
  /** The CSS of each `<style scoped>`. */
  readonly sheets: ReadonlyMap<Element, string>;
}

export function scopingOf(source: Source, tree: readonly Node[]): Scoping | undefined {
  const styles = scopedStylesIn(tree);
  if (styles.length === 0) return undefined;
  const attribute = `data-phml-${fingerprint(source.text)}`;
  const spans = styles.map(({ children: [css], end }) => css ?? { start: end, end });
  const sheets = load<{ scopeSheets: typeof scopeSheets }>('css/scope.js').scopeSheets(source, spans, attribute);
  return { attribute, sheets: new Map(styles.map((style, index) => [style, sheets[index] ?? ''])) };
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
