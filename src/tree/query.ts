import type { Element, Nodes, RootContent } from 'hast';
import * as css from 'hast-util-select';
import { check, type Rule, STRING } from '../engine/validate.js';
import { PhmlError } from '../errors/phml-error.js';
import { type Child, nodesOf } from './build.js';
import { descendantsOf } from './nodes.js';

/** A CSS selector, or a test of each node. */
export type Match = string | ((node: RootContent) => unknown);

const MATCH: Rule = {
  expected: 'a CSS selector or a function',
  accepts: (value) => typeof value === 'string' || typeof value === 'function',
};

function selecting<Result>(select: (selector: string, tree: Nodes) => Result) {
  return (selector: string, tree: Nodes): Result => {
    check(selector, STRING, 'the selector');
    try {
      return select(selector, tree);
    } catch (error) {
      const reason = `cannot select "${selector}": ${error instanceof Error ? error.message : error}`;
      throw new PhmlError('INVALID_OPTION', reason, [], error);
    }
  };
}

export const select: (selector: string, tree: Nodes) => Element | undefined = selecting(css.select);
export const selectAll: (selector: string, tree: Nodes) => Element[] = selecting(css.selectAll);
export const matches: (selector: string, node: Nodes) => boolean = selecting(css.matches);

function testFor(tree: Nodes, match: Match): (node: RootContent) => unknown {
  check(match, MATCH, 'what to match');
  if (typeof match === 'function') return match;
  const selected = new Set<RootContent>(selectAll(match, tree));
  return (node) => selected.has(node);
}

/** The nodes below `tree` that match, in the order of the source. */
export function findAll(tree: Nodes, match: Match): RootContent[] {
  const test = testFor(tree, match);
  return 'children' in tree ? [...descendantsOf(tree)].filter((node) => test(node)) : [];
}

export function find(tree: Nodes, match: Match): RootContent | undefined {
  const test = testFor(tree, match);
  if ('children' in tree) for (const node of descendantsOf(tree)) if (test(node)) return node;
  return undefined;
}

/** Replaces each node below `tree` that matches, from the innermost. What is put in is not searched. */
export function replace<Tree extends Nodes>(
  tree: Tree,
  match: Match,
  replacement: Child | ((node: RootContent) => Child),
): Tree {
  const found = new Set(findAll(tree, match));
  const make = typeof replacement === 'function' ? replacement : () => structuredClone(replacement);
  const replaceIn = (parent: Nodes) => {
    if (!('children' in parent)) return;
    if (parent.type === 'element' && parent.content) replaceIn(parent.content);
    const children = parent.children.flatMap((child) => {
      replaceIn(child);
      return found.has(child) ? nodesOf(make(child)) : [child];
    });
    Object.assign(parent, { children });
  };
  replaceIn(tree);
  return tree;
}

export function remove<Tree extends Nodes>(tree: Tree, match: Match): Tree {
  return replace(tree, match, null);
}
