import { NAMES_OF_DATA } from '../../errors/hints/names.js';
import { words } from '../../markup/elements.js';
import type { Node } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import { builtins } from '../../runtime/builtins.js';
import type { Reading } from '../template.js';

/** Everyday words that Python also uses as the keys of a table: `{min: "lowest", max: "highest"}`. */
const TABLE_KEYS = words('bytes list max min object range reversed round set sorted sum');

/** The keys, such as that of `{style: 'currency'}`, that are names which nothing in the file binds. */
export function bareKeysIn(python: readonly Reading[], assigns: ReadonlyMap<string, number>): Set<Node> {
  const keys = python.flatMap(({ node, use, names }) => {
    const isFree = (key: Node | null): key is Node<'Name'> =>
      key?.nodeType === 'Name' && names.has(key.id) && !assigns.has(key.id);
    const nodes = walk(node);
    const output = new Set(use === 'data' ? [node] : []);
    const passed = new Set(nodes.flatMap(argumentsOf));
    const amongWords = new Set<Node>();
    // Each node comes before its parts, which inherit what is known of it.
    return nodes.flatMap((one) => {
      const isPassedOn = use === 'prop' || passed.has(one) || amongWords.has(one);
      const found =
        one.nodeType === 'Dict'
          ? wordsAmong(one.keys.filter(isFree), output.has(one), isPassedOn, one.keys.length)
          : [];
      for (const part of partsOf(one)) {
        if (output.has(one)) output.add(part);
        if (found.length > 0 || amongWords.has(one)) amongWords.add(part);
      }
      return found;
    });
  });
  return new Set(keys);
}

/** The expressions whose values go wherever that of the node does. */
function partsOf(node: Node): readonly Node[] {
  switch (node.nodeType) {
    case 'List':
    case 'Tuple':
      return node.elts;
    case 'Dict':
    case 'BoolOp':
      return node.values;
    case 'IfExp':
      return [node.body, node.orelse];
    case 'ListComp':
      return [node.elt];
    default:
      return [];
  }
}

function argumentsOf(node: Node): Node[] {
  return node.nodeType === 'Call' ? [...node.args, ...node.keywords.map(({ value }) => value)] : [];
}

/** The name of a builtin is a word in `{id: 1}` and `{float: 'left', top: 0}`, but not in `{int: "number", str: "text"}`. */
function wordsAmong(free: Node<'Name'>[], isOutput: boolean, isPassedOn: boolean, count: number): Node[] {
  if (isOutput || free.some(({ id }) => !builtins.has(id))) return free;
  if (!free.every(({ id }) => NAMES_OF_DATA.has(id))) return [];
  const isTable = !isPassedOn && free.length === count && free.every(({ id }) => TABLE_KEYS.has(id));
  return isTable ? [] : free;
}
