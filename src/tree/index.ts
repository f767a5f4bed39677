import type { Nodes, Root } from 'hast';
import { STRING_FILE } from '../engine/store.js';
import { check, STRING } from '../engine/validate.js';
import { STANDALONE } from './context.js';
import { asRoot } from './nodes.js';
import { asText, readText } from './text.js';
import { validateTree } from './validate.js';
import { writeTree } from './write.js';

export { defaultSchema } from 'hast-util-sanitize';
export { toString } from 'hast-util-to-string';
export { size } from 'unist-util-size';
export { EXIT, SKIP, visit } from 'unist-util-visit';
export { type Attributes, type Child, p, py } from './build.js';
export type { Interpolation, Plugin, Verbatim } from './nodes.js';
export { find, findAll, type Match, matches, remove, replace, select, selectAll } from './query.js';
export { sanitize } from './sanitize.js';

/** The tree of a template. */
export function parse(source: string): Root {
  check(source, STRING, 'the source');
  return readText(STRING_FILE, source, STANDALONE);
}

/** The template of a tree. What has not been edited is written as it was read. */
export function stringify(tree: Nodes): string {
  validateTree(tree, STANDALONE.deepest);
  const root = asRoot(tree);
  return asText(writeTree(root, STRING_FILE, STANDALONE), root);
}

/** Throws a `PhmlError` unless this is a tree that can be written as a template. */
export function validate(tree: unknown): asserts tree is Nodes {
  validateTree(tree, STANDALONE.deepest);
  writeTree(asRoot(tree), STRING_FILE, STANDALONE);
}
