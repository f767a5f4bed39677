import type { LiteralReader } from './literals.js';
import { checkNesting, levelsBetween } from './nesting.js';
import type { Node } from './nodes.js';
import type { Skeleton } from './skeleton.js';
import { childrenOf } from './walk.js';

/** Turns the tree of a skeleton into that of its snippet, with offsets into the file. */
export function annotate(node: Node, skeleton: Skeleton, literals: LiteralReader, depth = 0): void {
  if (node.lineno !== undefined) {
    const { lineno, col_offset: column = 0 } = node;
    const start = skeleton.startOf(lineno, column);
    Object.assign(node, { start, end: skeleton.endOf(node.end_lineno ?? lineno, node.end_col_offset ?? column) });
    checkNesting(skeleton.snippet.source, start, depth);
  }
  restoreNames(node, (name) => skeleton.name(name));
  for (const child of childrenOf(node)) annotate(child, skeleton, literals, depth + levelsBetween(node, child));

  if (node.nodeType === 'Constant') {
    const token = skeleton.literal(node.value);
    if (token) Object.assign(node, literals.read(token));
    else if (node.value === '...') node.kind = 'ellipsis';
  } else if (node.nodeType === 'Comprehension') {
    node.is_async = Number(skeleton.isAsync(node.target.lineno, node.target.col_offset));
  } else if (node.nodeType === 'AnnAssign') {
    const { tokens, index } = skeleton.locate(node.target.lineno, node.target.col_offset);
    if (tokens[index - 1]?.text === '(') node.simple = 0;
  } else if (node.nodeType === 'Subscript' && node.slice.nodeType === 'Starred') {
    const { lineno, col_offset, start, end, ctx } = node.slice;
    node.slice = { nodeType: 'Tuple', elts: [node.slice], ctx, lineno, col_offset, start, end };
  }
}

function restoreNames(node: Node, restore: (name: string) => string): void {
  rename(node, restore);
  if (node.nodeType === 'Keyword') node.arg &&= restore(node.arg);
  else if (node.nodeType === 'Alias') node.name = restore(node.name);
  else if (node.nodeType === 'ImportFrom') node.module &&= restore(node.module);
  else if (node.nodeType === 'MatchClass') node.kwd_attrs = node.kwd_attrs.map(restore);
}

/** https://docs.python.org/3/reference/expressions.html#private-name-mangling */
export function mangle(node: Node, className = ''): void {
  const owner = className.replace(/^_+/, '');
  const isClass = node.nodeType === 'ClassDef';
  const inner = isClass ? node.name : className;
  if ('decorator_list' in node) node.writtenName = node.name;
  if (owner) rename(node, (name) => (name.startsWith('__') && !name.endsWith('__') ? `_${owner}${name}` : name));
  const body = new Set<Node>(isClass ? node.body : []);
  for (const child of childrenOf(node)) mangle(child, body.has(child) ? inner : className);
}

/** Changes the names of variables and attributes. */
function rename(node: Node, change: (name: string) => string): void {
  if (node.nodeType === 'Name') node.id = change(node.id);
  else if (node.nodeType === 'Attribute') node.attr = change(node.attr);
  else if (node.nodeType === 'Arg') node.arg = change(node.arg);
  else if (node.nodeType === 'Global' || node.nodeType === 'Nonlocal') node.names = node.names.map(change);
  else if (node.nodeType === 'MatchMapping') node.rest &&= change(node.rest);
  else if (node.nodeType === 'Alias') node.asname &&= change(node.asname);
  else if ('name' in node && typeof node.name === 'string') node.name = change(node.name);
}

const UNREAD = new Set(['lineno', 'col_offset', 'end_lineno', 'end_col_offset', 'ctx']);

/** A copy without the fields that only parsing needs, which are over half of a tree's memory. */
export function slimmed<Value>(value: Value): Value;
export function slimmed(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(slimmed);
  const node: Record<string, unknown> = Object(value);
  const slim: Record<string, unknown> = {};
  for (const key of Object.keys(node)) if (!UNREAD.has(key)) slim[key] = slimmed(node[key]);
  return slim;
}
