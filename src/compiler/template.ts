import type { Source } from '../errors/source.js';
import type { Prop, Result } from '../markup/code.js';
import type { Expression, Node as PythonNode, Statement } from '../python/syntax/nodes.js';
import type { MarkdownRequest } from '../runtime/markdown.js';

/** What analysis makes of a file, and all that code is generated from. Its directives have become structure. */
export interface Template {
  readonly source: Source;
  readonly role: Role;
  /** Every `<python>` block, in order. */
  readonly module: readonly (Statement | PropsDeclaration)[];
  readonly body: readonly Content[];
  /** The attributes that a caller passes as arguments, in order. */
  readonly props: readonly string[];
  /** Where each name is in `props`. */
  readonly propIndex: ReadonlyMap<string, number>;
  readonly declaresProps: boolean;
  /** The names that the file reads from its top level. */
  readonly reads: ReadonlySet<string>;
  /** Each piece of its Python. */
  readonly python: readonly Reading[];
  /** The names that its `<python>` blocks bind, each with the offset of a statement that does. */
  readonly assigns: ReadonlyMap<string, number>;
  /** The keys of its dicts that are words, as in JavaScript, unless the file is given a variable of that name. */
  readonly bareKeys: ReadonlySet<PythonNode>;
  /** The `{{ }}` of its sections that may be meant for a mail service, each with the name that decides. */
  readonly placeholders: ReadonlyMap<PythonNode, string>;
  readonly hasDoctype: boolean;
  /** Its top-level `<style scoped>`, which must follow its elements into any shadow root. */
  readonly sheets: readonly Tag[];
  /** Whether it has been cut down to one element. */
  readonly isFragment?: boolean;
  /** Where its slots stand, which decides whether the whitespace in a fill can be seen. */
  readonly slotPlaces: readonly SlotPlace[];
}

export type Role = 'view' | 'component' | 'layout';

/** The rules that a file starts under. `either` is for a component that is compiled on its own, and those that it uses. */
export type Dialect = 'html' | 'xml' | 'either';

export interface Reading {
  readonly node: PythonNode;
  /** What becomes of its value. `output` is each statement of a `{{ }}`, and `data` holds no function at any depth. */
  readonly use: 'output' | 'condition' | 'iterable' | 'data' | 'prop' | 'other';
  /** The top-level names that it reads. */
  readonly names: ReadonlySet<string>;
  /** The names that loops and `@let` bind around it. */
  readonly locals: readonly string[];
  /** Those that seem to be, but are bound only after it has run. */
  readonly unseen: readonly string[];
}

export interface PropsDeclaration {
  readonly nodeType: 'Props';
  readonly props: readonly Prop[];
}

export interface SlotPlace {
  readonly isPreformatted: boolean;
  /** The components whose fills hold the slot. */
  readonly forwardedTo: readonly Callee[];
}

/** The Python of a `{{ }}`: statements, then the expression or assignment that gives the value. */
export interface Code {
  readonly start: number;
  readonly prelude: readonly Statement[];
  readonly result: Result;
  /** The `&#` or `&#x` before it in an attribute, where it is the number of a character. */
  readonly reference?: string;
}

export type Content =
  Markup | Declaration | Section | Text | Output | Tag | Chain | ComponentCall | FunctionTag | Slot | Offer | Markdown;

/** HTML that is output as it is. */
export interface Markup {
  readonly kind: 'markup';
  readonly html: string;
  readonly isDoctype?: boolean;
}

/** `<?xml ?>`, which goes before all else. */
export interface Declaration {
  readonly kind: 'declaration';
  readonly html: string;
}

/** What stands between the ends of a CDATA section or a conditional comment that holds `{{`, or all of such an instruction. */
export interface Section {
  readonly kind: 'section';
  readonly type: 'cdata' | 'comment' | 'instruction';
  /** Whether it is sure to be read as XML. */
  readonly isXml: boolean;
  readonly parts: readonly (string | SectionValue)[];
  /** Where a `{{` stands that is only text. */
  readonly strayBraces: readonly number[];
}

/** A `{{ }}` in a section, or an attribute there that holds some. */
export interface SectionValue {
  readonly value: Code | InterpolatedAttribute;
  readonly written: string;
}

/** HTML whose whitespace `compress` may shrink. */
export interface Text {
  readonly kind: 'text';
  readonly html: string;
}

export interface Output {
  readonly kind: 'output';
  readonly code: Code;
}

export interface Tag {
  readonly kind: 'tag';
  readonly start: number;
  /** As it was written. */
  readonly name: string;
  /** The whole start tag, if it holds nothing of phml's. */
  readonly written: string | undefined;
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
  /** Whether `@raw` is on it or around it. */
  readonly isRaw: boolean;
  readonly isXml: boolean;
  readonly isPreformatted: boolean;
  readonly part: PagePart | undefined;
  /** For a style or a script that is in the body twice: whether this one is for a use inside a head, or for any other. */
  readonly isForHead?: boolean;
  /** Whether it keeps a style from the rest of the page. A shadow root also keeps the page's styles out. */
  readonly enclosure: 'inert' | 'shadow-root' | undefined;
  /** What `@vars` or `@json` puts at the start of a script. */
  readonly data: { readonly kind: 'vars' | 'json'; readonly value: Expression } | undefined;
  readonly children: readonly Content[];
  /** Empty if there is none, or if it can be left out as the author left it out. */
  readonly endTag: string;
}

/**
 * What an element is to the page as a whole. `own-head` stands where a document's head does, and any other
 * `head` merges into that. A `style` or a `script` is output once, in its own part of the page.
 */
export type PagePart = 'document' | 'body' | 'own-head' | 'head' | 'head-item' | 'style' | 'script';

export type Attribute = LiteralAttribute | InterpolatedAttribute | BoundAttribute | Spread;

export interface LiteralAttribute {
  readonly kind: 'literal';
  readonly start: number;
  readonly name: string;
  /** Decoded. Undefined for a bare attribute. */
  readonly value: string | undefined;
  readonly written: string;
}

export interface InterpolatedAttribute {
  readonly kind: 'interpolated';
  readonly start: number;
  readonly name: string;
  /** The strings are decoded. */
  readonly parts: readonly (string | Code)[];
}

export interface BoundAttribute {
  readonly kind: 'bound';
  readonly start: number;
  readonly name: string;
  readonly value: Expression;
}

export interface Spread {
  readonly kind: 'spread';
  readonly value: Expression;
}

/** `@if`, `@elif`, `@else` and loops. The first branch whose condition holds and whose loop runs is the last. */
export interface Chain {
  readonly kind: 'chain';
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly condition: Expression | undefined;
  readonly loop: Loop | undefined;
  readonly body: readonly Content[];
  /** Whether it looks at the error of a loop before it, which it would otherwise hide. */
  readonly readsFailure: boolean;
}

export interface Loop {
  readonly target: Expression;
  readonly iterable: Expression;
}

export interface ClassMark {
  readonly name: string;
  /** The classes, if they are known before the render. */
  readonly value: string | undefined;
}

export type Callee = Pick<ComponentCall, 'name' | 'dialect'>;

export interface ComponentCall {
  readonly kind: 'component';
  readonly start: number;
  readonly name: string;
  readonly writtenName: string;
  /** What the component is read as. */
  readonly dialect: Dialect;
  readonly attributes: readonly Attribute[];
  readonly isPreformatted: boolean;
  /** The attribute that lets the file's scoped rules reach the classes on this tag. */
  readonly classMark: ClassMark | undefined;
  readonly fills: readonly Fill[];
}

/** A tag that names a function marked `@component`. */
export interface FunctionTag {
  readonly kind: 'function';
  readonly start: number;
  /** As it was written: a variable, and perhaps attributes of it. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly children: readonly Content[];
}

export interface Fill {
  readonly slot: string;
  /** The names in `@let`. */
  readonly takes: readonly string[];
  readonly body: readonly Content[];
}

export interface Slot {
  readonly kind: 'slot';
  readonly start: number;
  readonly name: string;
  /** Whether it is a `<slot>` inside `<template id>`, which may have been meant for the browser. */
  readonly looksNative: boolean;
  readonly values: readonly Attribute[];
  readonly fallback: readonly Content[];
}

/** What a page marks with `slot` at its top level, for a layout to take. */
export interface Offer {
  readonly kind: 'offer';
  readonly slot: string;
  readonly body: readonly Content[];
}

/** The content of a `<Markdown>` that has to be converted during the render. */
export interface Markdown {
  readonly kind: 'markdown';
  readonly start: number;
  readonly origin: MarkdownRequest['origin'];
  readonly value: MarkdownInput;
  readonly extras: MarkdownInput | undefined;
  readonly configs: MarkdownInput | undefined;
}

export type MarkdownInput = string | InterpolatedAttribute | BoundAttribute;

/** The variable by which a page chooses its layout. */
export const LAYOUT = 'Layout';

/** What a fallback calls the error of the loop before it. */
export const LOOP_FAILURE = '_loop_fail_';
