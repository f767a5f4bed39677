import type { Span } from '../python/syntax/scan.js';

// What a macro holds. Spans are indices into the snippet that it was read from.

/** Python as it was written, apart from the macros in it. */
export interface Code extends Span {
  readonly kind: 'code';
  readonly macros: readonly Macro[];
}

export interface Macro extends Span {
  readonly children: readonly Child[];
}

/** A string that is the author's own, as no f-string is. */
export interface Literal extends Span {
  readonly kind: 'literal';
  readonly text: string;
}

export interface Tag extends Span {
  readonly kind: 'element' | 'component';
  readonly name: string;
  /** In the order that they are written, which is the order that they run in. */
  readonly items: readonly Item[];
}

export interface Attribute {
  readonly kind: 'attribute';
  readonly start: number;
  readonly name: string;
  readonly value: Value;
}

export interface Awaited {
  readonly kind: 'await';
  readonly start: number;
  readonly value: Value;
}

export interface Branch {
  readonly condition: Code | undefined;
  readonly body: readonly Child[];
}

export interface Choice {
  readonly kind: 'if';
  readonly start: number;
  readonly branches: readonly Branch[];
}

export interface Loop {
  readonly kind: 'for';
  readonly start: number;
  readonly isAsync: boolean;
  readonly target: Code;
  readonly iterable: Code;
  readonly body: readonly Child[];
}

export type Value = Code | Literal | Tag | Awaited;
export type Child = Value | Choice | Loop;
export type Item = Child | Attribute;
