import type { Element, Literal, Nodes, Root, RootContent } from 'hast';

// The public tree is hast. What makes it Python is never in `data`, which sanitisers copy unread: it is in a
// node's type, a tag's or a property's name, or a field that they drop.

/** `{{ code }}` or `{code}` in text. Its value is the Python. */
export interface Interpolation extends Literal {
  type: 'interpolation';
}

/** What is not read as markup, such as CDATA and `<?xml ?>`. */
export interface Verbatim extends Literal {
  type: 'verbatim';
  /** In CDATA, the pieces of its value that are Python, with their braces. The rest is data. */
  interpolations?: string[];
}

/** May change the tree, or return another. */
export type Plugin = (
  tree: Root,
  template: { readonly file: string; readonly role: 'view' | 'component' | 'layout' },
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that is declared to return void must fit.
) => Nodes | undefined | void;

export interface AttributeSpelling {
  /** All of it, with the space before it. */
  text: string;
  name: string;
  /** What its property held, as text. An attribute that is repeated has that of the first. */
  value: string;
  interpolations?: string[];
}

export interface TagSpelling {
  name: string;
  attributes: AttributeSpelling[];
  /** What ends the start tag. */
  close: string;
  /** Empty if it was left out. */
  endTag: string;
}

declare module 'hast' {
  interface ElementContentMap {
    interpolation: Interpolation;
    verbatim: Verbatim;
  }
  interface RootContentMap {
    interpolation: Interpolation;
    verbatim: Verbatim;
  }
  interface Element {
    /** By property, the pieces of its value that are Python, with their braces. The rest is data. */
    interpolations?: Record<string, string[]>;
    /** Whether an attribute is written twice. The repeats in its spelling count only while this is set. */
    hasRepeats?: boolean;
    /** Set in a rendered tree on an element whose names would mean something to phml, so that they do not. */
    isPlain?: boolean;
  }
  interface Comment {
    /** In a conditional comment, the pieces of its value that are Python, with their braces. The rest is data. */
    interpolations?: string[];
  }
  interface Data {
    /** How a node with no children was written, if phml would write it otherwise. */
    written?: string;
  }
  interface ElementData {
    /** How its tags were written, if phml would write them otherwise. */
    spelling?: TagSpelling;
  }
  interface RootData {
    hasByteOrderMark?: boolean;
    /** Unless they are all LF: the one that every line has, or each line's. */
    lineEnds?: string[];
  }
}

/** hast keeps what a `<template>` holds in `content`. */
export function childrenOf(parent: Root | Element): RootContent[] {
  return parent.type === 'element' && parent.content
    ? [...parent.content.children, ...parent.children]
    : parent.children;
}

export function* descendantsOf(parent: Root | Element): Iterable<RootContent> {
  const pending = childrenOf(parent).toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (node.type === 'element') for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
}

export function asRoot(node: Nodes): Root {
  return node.type === 'root' ? node : { type: 'root', children: [node] };
}
