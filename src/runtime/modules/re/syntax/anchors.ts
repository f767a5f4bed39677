import { Flag } from '../flags.js';
import { isWordSource, UNICODE_WORD } from './characters.js';
import type { Node } from './tree.js';

const WORD = `[${UNICODE_WORD}]`;
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;

/** The source for a token that matches a position. Undefined for any other token. */
export function anchorSource(token: string, flags: number): string | undefined {
  switch (token) {
    case '^':
      return flags & Flag.MULTILINE ? '(?<=^|\\n)' : '^';
    case '$':
      return flags & Flag.MULTILINE ? '(?=\\n|$)' : '(?=\\n?$)';
    case '\\A':
      return '^';
    case '\\Z':
    case '\\z':
      return '$';
    case '\\b':
      return flags & Flag.UNICODE ? BOUNDARY : token;
    case '\\B':
      return flags & Flag.UNICODE ? `(?!${BOUNDARY})` : token;
    default:
      return undefined;
  }
}

/** Next to a word character, a boundary need look only the other way, which is far quicker to compile and to run. */
export function narrowBoundaries(items: readonly Node[]): Node[] {
  return items.map((item, index) => {
    if (item.kind !== 'anchor' || item.source !== BOUNDARY) return item;
    if (hasWordAt(items[index + 1], 0)) return { kind: 'anchor', source: `(?<!${WORD})` };
    return hasWordAt(items[index - 1], -1) ? { kind: 'anchor', source: `(?!${WORD})` } : item;
  });
}

/** Whether the first or the last character that `node` matches is sure to be a word character. */
function hasWordAt(node: Node | undefined, edge: 0 | -1): boolean {
  switch (node?.kind) {
    case 'character':
      return isWordSource(node.source);
    case 'sequence':
      return hasWordAt(node.items.at(edge), edge);
    case 'choice':
      return node.items.every((item) => hasWordAt(item, edge));
    case 'group':
      return hasWordAt(node.body, edge);
    case 'repeat':
      return node.min > 0 && hasWordAt(node.body, edge);
    default:
      return false;
  }
}
