/** The tree as it was written: nothing is moved, decoded or lower-cased. Offsets point into the source. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Text extends Span {
  readonly type: 'text';
  /** HTML, with its character references as they were written. */
  readonly value: string;
}

/** `{{ code }}` or `{code}`. */
export interface Interpolation extends Span {
  readonly type: 'interpolation';
  readonly code: Span;
}

export type Part = Text | Interpolation;

/** What is not read as markup. `raw` is CDATA, `<?xml ?>`, or the content of an element such as `<script>`. */
export interface Verbatim extends Span {
  readonly type: 'comment' | 'doctype' | 'raw';
  readonly value: string;
  /** All of a CDATA section or a conditional comment, if it holds `{{`. */
  readonly parts?: readonly Part[];
  /** Whether it stands for a run of plain elements. */
  readonly isFolded?: boolean;
}

export interface Attribute extends Span {
  readonly name: string;
  /** What stands between the quotes. A bare attribute has none. */
  readonly value: (Span & { readonly parts: readonly Part[] }) | undefined;
}

export interface StartTag extends Span {
  /** Empty for `<>`. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
}

export type ElementKind = 'html' | 'component' | 'fragment' | 'loop' | 'slot' | 'python' | 'markdown';

/** Its span is that of its start tag. */
export interface Element extends StartTag {
  readonly type: 'element';
  readonly kind: ElementKind;
  /** In SVG, MathML or XML, where `/>` means what it says. */
  readonly isForeign: boolean;
  /** `self` has `@raw`, and `inherited` is inside an element that does. */
  readonly raw: 'self' | 'inherited' | undefined;
  readonly children: Node[];
  endTag: Span | undefined;
}

export type Node = Element | Part | Verbatim;

export function isWhitespace(node: Node): boolean {
  return node.type === 'text' && /^[ \t\n\f]*$/.test(node.value);
}

export function findAttribute({ attributes }: StartTag, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name.toLowerCase() === name);
}

/** The lower-case name of an ordinary element, or undefined for any other node. */
export function htmlName(node: Node): string | undefined {
  return node.type === 'element' && node.kind === 'html' ? node.name.toLowerCase() : undefined;
}
