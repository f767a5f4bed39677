import { htmlName, type Node } from '../../markup/tree.js';
import type { Attribute } from '../template.js';

// The signs that a browser may show whitespace as it is written, where `compress` must leave it alone.

const KEEPING_DECLARATION = /white-space(?:-collapse)?\s*:(?!\s*(?:normal|nowrap|collapse)\b)/i;
/** As CSS frameworks name them: `whitespace-pre`, `pre-wrap`, `text-pre-line`. */
const KEEPING_CLASS = /(?:white-?space|ws)-(?:pre|break)|\bpre-?(?:wrap|line)\b/i;

export function mayShowWhitespace(attribute: Attribute): boolean {
  if (attribute.kind === 'spread') return true;
  const name = attribute.name.toLowerCase();
  if (name === 'xml:space' || name === 'contenteditable') return true;
  if (attribute.kind === 'bound') return name === 'style';
  const text =
    attribute.kind === 'literal'
      ? attribute.written
      : attribute.parts.filter((part) => typeof part === 'string').join(' ');
  return name === 'style' ? KEEPING_DECLARATION.test(text) : name === 'class' && KEEPING_CLASS.test(text);
}

/** There is no telling which elements such a rule matches, so it counts for the whole file. */
export function hasRuleThatShowsWhitespace(nodes: readonly Node[]): boolean {
  return nodes.some((node) => {
    if (node.type !== 'element') return false;
    if (htmlName(node) !== 'style') return hasRuleThatShowsWhitespace(node.children);
    return node.children.some((css) => css.type === 'raw' && KEEPING_DECLARATION.test(css.value));
  });
}
