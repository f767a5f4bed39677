import type { RootContent } from 'hast';
import { type TagContext, tagNameOf } from './context.js';
import { codeIn, interpolationsOf, valueOfLeaf, withLineFeeds } from './leaves.js';
import { attributesOf, piecesOf, propertyName, propertyValue, type Written } from './properties.js';
import type { Step } from './steps.js';

/** What a step means, however it is spelt. */
interface Meaning {
  readonly node: RootContent;
  text: string;
  /** What the values of properties may not show: repeated attributes, and the Python in them. */
  readonly hidden?: readonly string[];
}

/** The first node that is meant one way and read another. Undefined if the two trees say the same. */
export function firstDifference(meant: readonly Step[], read: readonly Step[]): RootContent | undefined {
  const [ours, theirs] = [meaningsOf(meant), meaningsOf(read)];
  const differing = ours.find(({ text, hidden }, index) => {
    const other = theirs[index];
    return other?.text !== text || other.hidden?.some((item) => !hidden?.includes(item));
  });
  return (differing ?? (theirs.length > ours.length ? (ours.at(-1) ?? theirs[0]) : undefined))?.node;
}

function meaningsOf(steps: readonly Step[]): Meaning[] {
  const meanings: Meaning[] = [];
  for (const { kind, node, context } of steps) {
    if (kind === 'close') meanings.push({ node, text: 'end' });
    else if (kind === 'open') {
      const attributes = attributesOf(node, context);
      const said = attributes.map((attribute) => meaningOfAttribute(attribute, context)).sort();
      const python = attributes.flatMap(({ interpolations }) => interpolations.map(bareCode));
      meanings.push({
        node,
        text: `<${tagNameOf(node.tagName, context)} ${said}`,
        hidden: node.hasRepeats ? ['', ...python] : python,
      });
    } else if (kind === 'leaf') {
      const hasReferences = node.type === 'text' && !context.isRawText;
      const value = hasReferences ? node.value : withLineFeeds(valueOfLeaf(node));
      const last = meanings.at(-1);
      if (node.type === 'text' && (value === '' || last?.node.type === 'text')) {
        if (last) last.text += value;
      } else {
        const text = `${node.type} ${node.type === 'interpolation' ? value.trim() : value}`;
        meanings.push({ node, text, hidden: interpolationsOf(node) });
      }
    }
  }
  return meanings;
}

const bareCode = (braced: string) => codeIn(braced).trim();

function meaningOfAttribute(attribute: Written, tag: TagContext): string {
  const property = propertyName(attribute.name, tag);
  const pieces = piecesOf(attribute).map((piece) =>
    typeof piece === 'string' ? piece : { python: `\0${bareCode(piece.python)}\0` },
  );
  return JSON.stringify([property.toLowerCase(), propertyValue(property, pieces, tag)]);
}
