import { inspect } from 'node:util';
import type { Nodes } from 'hast';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import type { TagSpelling } from './nodes.js';

type Fields = Readonly<Record<string, unknown>>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isString = (value: unknown) => typeof value === 'string';
const isListOf = (value: unknown, test: (item: unknown) => boolean) => Array.isArray(value) && value.every(test);
const show = (value: unknown) => inspect(value, { depth: 0, maxStringLength: 40, breakLength: Infinity });

const LEAVES = ['text', 'comment', 'interpolation', 'verbatim'];
const TAG_NAME = /^\p{L}[^ \t\n\f\r/>]*$/u;
const ATTRIBUTE_NAME = /^[^ \t\n\f\r/>][^ \t\n\f\r/>=]*$/;

/** Refuses what is not a tree. With the `source` that it was read from, the error points at the nearest node of it. */
export function validateTree(tree: unknown, deepest: number, source?: Source): asserts tree is Nodes {
  const pending = [{ node: tree, path: 'tree', depth: 0, near: 0, mayBeRoot: true }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, path, depth, mayBeRoot } = next;
    const { offset } = Object(Object(Object(node).position).start);
    const near = source?.text[offset] === undefined ? next.near : offset;
    // As in the parser, an element that holds nothing does not count.
    const isTooDeep = depth > deepest + 1 && Object(node).type === 'element';
    const fault = isTooDeep ? `holds itself, or nests past limits.nesting (${deepest})` : faultOf(node, mayBeRoot);
    if (fault) {
      const reason = `${path.length > 120 ? `${path.slice(0, 120)}…` : path} ${fault}`;
      throw new PhmlError('INVALID_TREE', reason, source && [{ source, offset: near }]);
    }
    const { type, children, content } = Object(node);
    if (type !== 'root' && type !== 'element') continue;
    if (type === 'element' && content)
      pending.push({ node: content, path: `${path}.content`, depth, near, mayBeRoot: true });
    for (let index = children.length - 1; index >= 0; index--) {
      pending.push({
        node: children[index],
        path: `${path}.children[${index}]`,
        depth: depth + 1,
        near,
        mayBeRoot: false,
      });
    }
  }
}

function faultOf(node: unknown, mayBeRoot: boolean): string | undefined {
  if (!isRecord(node) || !isString(node.type)) return `must be a node, not ${show(node)}`;
  if (node.type === 'doctype') return undefined;
  if (LEAVES.includes(node.type) && !isListOf(node.interpolations ?? [], isString))
    return "must have a list such as ['{{ x }}'] as its interpolations";
  if (LEAVES.includes(node.type))
    return isString(node.value) ? undefined : `must have a string as its value, not ${show(node.value)}`;
  if (node.type !== 'root' && node.type !== 'element')
    return `has the type ${show(node.type)}, which is none of root, element, doctype, ${LEAVES.join(', ')}`;
  if (!Array.isArray(node.children)) return `must have a list of children, not ${show(node.children)}`;
  if (node.type === 'element') return faultOfElement(node);
  return mayBeRoot ? undefined : 'is a root inside a tree: put its children there';
}

function faultOfElement({ tagName, properties, content, interpolations = {} }: Fields): string | undefined {
  if (!isString(tagName) || !TAG_NAME.test(tagName)) return `has the tagName ${show(tagName)}, which no tag can have`;
  if (!isRecord(properties)) return `must have an object of properties, not ${show(properties)}`;
  if (content && Object(content).type !== 'root') return `must have a root as its content, not ${show(content)}`;
  const isItem = (item: unknown) => isString(item) || typeof item === 'number';
  for (const [name, value] of Object.entries(properties)) {
    if (!ATTRIBUTE_NAME.test(name)) return `has the property ${show(name)}, which no attribute can be called`;
    if (!(isItem(value ?? '') || typeof value === 'boolean' || isListOf(value, isItem)))
      return `has ${show(value)} as its ${name}, which is no string, number, boolean or list`;
  }
  const isBraced = (code: unknown) => isString(code) && /^\{.*\}$/s.test(code);
  return isRecord(interpolations) && Object.values(interpolations).every((list) => isListOf(list, isBraced))
    ? undefined
    : "must have lists such as ['{{ x }}'] in its interpolations";
}

/** `data` is anyone's to write in, so a spelling of another shape is passed over rather than refused. */
export function isTagSpelling(spelling: unknown): spelling is TagSpelling {
  const isAttribute = (one: unknown) =>
    isRecord(one) && [one.text, one.name, one.value].every(isString) && isListOf(one.interpolations ?? [], isString);
  return (
    isRecord(spelling) &&
    [spelling.name, spelling.close, spelling.endTag].every(isString) &&
    isListOf(spelling.attributes, isAttribute)
  );
}
