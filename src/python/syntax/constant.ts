import { type Expression, isText } from './nodes.js';

/** The plain JavaScript value of a literal made of strings, numbers, lists and dicts. Undefined for anything else. */
export function constantOf(node: Expression): unknown {
  switch (node.nodeType) {
    case 'Constant':
      return node.kind === 'bytes' || node.kind === 'ellipsis' || typeof node.value === 'object'
        ? undefined
        : node.value;
    case 'List':
    case 'Tuple': {
      const items = node.elts.map(constantOf);
      return items.includes(undefined) ? undefined : items;
    }
    case 'Dict': {
      const entries = node.values.map((value, index) => {
        const key = node.keys[index];
        return [key && isText(key) ? key.value : undefined, constantOf(value)];
      });
      return entries.some((entry) => entry.includes(undefined)) ? undefined : Object.fromEntries(entries);
    }
    default:
      return undefined;
  }
}
