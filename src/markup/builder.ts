import { errorAt, type PhmlError } from '../errors/phml-error.js';
import { positionOf, type Source } from '../errors/source.js';
import { findDirective, hasFlow, meaningOf } from './directives.js';
import {
  HOLDS_HTML,
  isEndedBy,
  isMathMl,
  isOnlyHtml,
  isVoid,
  MAY_OMIT_START_TAG,
  mayOmitEndTag,
  words,
} from './elements.js';
import { CannotFold, type Run, RunFinder } from './folding.js';
import { refuseLookalikes } from './lookalikes.js';
import { componentName, kindOfTag } from './tags.js';
import type { ContentMode, TokenSink } from './tokenizer.js';
import {
  type Element,
  type ElementKind,
  findAttribute,
  htmlName,
  type Interpolation,
  isWhitespace,
  type Node,
  type Part,
  type Span,
  type StartTag,
  type Verbatim,
} from './tree.js';

export interface BuildOptions {
  readonly hasComponent: (name: string) => boolean;
  /** Whether a tag that would be HTML names a function of the file's Python. */
  readonly namesFunction?: (tag: string) => boolean;
  readonly deepest: number;
  /** Whether phml is turned off throughout, as it is for a page that has been rendered. */
  readonly isRaw?: boolean;
  /** Whether it is XML from the start, as a component of an XML view is. */
  readonly isXml?: boolean | undefined;
  /** Whether plain HTML may be folded into `raw` nodes. */
  readonly folds?: boolean;
  /** The `{code}` at this offset, if that brace is Python. */
  readonly singleBraceAt: (offset: number, where: BracePlace) => Interpolation | undefined;
}

export interface BracePlace {
  readonly attributeName: string | undefined;
  readonly isInCode: boolean;
}

/** What an open element hands down to its content. */
interface Surroundings {
  readonly isForeign: boolean;
  readonly isInCode: boolean;
  readonly isInMath: boolean;
  readonly isInShadowRoot: boolean;
}

const SHOWS_CODE = words('pre code');
export const RAW_TEXT = words('style xmp iframe noembed noframes');

/** Builds the tree as it is written. Unlike a browser it moves nothing, and refuses what does not balance. */
export class TreeBuilder implements TokenSink {
  readonly root: Node[] = [];
  readonly #open: (Surroundings & { readonly element: Element })[] = [];
  readonly #finder: RunFinder | undefined;
  #isXml: boolean;

  constructor(
    private readonly source: Source,
    private readonly options: BuildOptions,
  ) {
    this.#isXml = options.isXml ?? false;
    this.#finder = options.folds ? new RunFinder(source.text, (tag) => this.#kindOf(tag) === 'html') : undefined;
  }

  get isRaw(): boolean {
    return this.options.isRaw || this.#current?.raw !== undefined;
  }

  get mayEndFragment(): boolean {
    return !this.isRaw || this.#open.some(({ element }) => element.name === '' && element.raw);
  }

  get #current(): Element | undefined {
    return this.#open.at(-1)?.element;
  }

  get #children(): Node[] {
    return this.#current?.children ?? this.root;
  }

  get #surroundings(): Surroundings {
    return this.#open.at(-1) ?? { isForeign: this.#isXml, isInCode: false, isInMath: false, isInShadowRoot: false };
  }

  isComponent(tagName: string): boolean {
    return this.#kindOf(tagName) === 'component';
  }

  holdsPython(tagName: string, attributeName: string): boolean {
    return meaningOf(attributeName, tagName === 'For' ? 'loop' : 'html').kind !== 'literal';
  }

  singleBraceAt(offset: number, attributeName: string | undefined): Interpolation | undefined {
    return this.options.singleBraceAt(offset, { attributeName, isInCode: this.#surroundings.isInCode });
  }

  leaf(node: Part | Verbatim): void {
    if (node.type === 'raw' && this.#open.length === 0 && node.value.startsWith('<?xml')) this.#isXml = true;
    this.#children.push(node);
  }

  runAt(offset: number): Run | undefined {
    return this.#finder?.runs.get(offset);
  }

  /** From a start tag that has ended what it ends, and is not open yet. */
  #lookForRuns(finder: RunFinder, offset: number): void {
    const { isForeign, isInMath } = this.#surroundings;
    const open = this.#open.flatMap(({ element }) =>
      isWrapper(element) ? [] : (!element.isForeign && htmlName(element)) || '',
    );
    if (this.#isXml || isInMath || open.at(-1) === 'head') return;
    finder.scan(offset, { isForeign, open, room: this.options.deepest - this.#open.length });
  }

  fold({ start, end, name }: Run): void {
    if (!this.#isForeign(name)) this.#endImplicitlyBefore(name);
    this.leaf({ type: 'raw', start, end, value: this.source.text.slice(start, end), isFolded: true });
  }

  startTag(tag: StartTag): ContentMode {
    const name = tag.name.toLowerCase();
    // A scoped style marks every element of its file.
    if (this.#finder && name === 'style' && findAttribute(tag, 'scoped')) throw new CannotFold();
    const kind = this.#kindOf(tag.name);
    const isForeign = kind === 'html' && this.#isForeign(name);
    if (kind === 'html' && !isForeign) this.#endImplicitlyBefore(name);
    if (kind === 'markdown') this.#endImplicitlyBefore('article');
    if (this.#finder && tag.start >= this.#finder.reached) this.#lookForRuns(this.#finder, tag.start);
    const raw = this.isRaw ? 'inherited' : findAttribute(tag, '@raw') && 'self';
    if (!raw) refuseLookalikes(this.source, tag, kind);
    const { start, end, attributes, isSelfClosing } = tag;
    const element: Element = {
      type: 'element',
      start,
      end,
      name: tag.name,
      attributes,
      isSelfClosing,
      kind,
      isForeign,
      raw,
      children: [],
      endTag: undefined,
    };
    this.#children.push(element);

    if (tag.isSelfClosing || isVoidUntilClaimed(element) || (kind === 'html' && !isForeign && isVoid(name)))
      return 'markup';
    this.#enter(element);
    return contentModeOf(element);
  }

  endTag(name: string, span: Span): void {
    const isNamed = (node: Node): node is Element => node.type === 'element' && this.#isSameTag(node, name);
    if (MAY_OMIT_START_TAG.has(name.toLowerCase()) && !this.#open.some(({ element }) => isNamed(element))) {
      this.leaf({ type: 'raw', ...span, value: this.source.text.slice(span.start, span.end) });
      return;
    }
    for (;;) {
      const current = this.#current;
      const ended =
        current && this.#isSameTag(current, name) ? this.#open.pop()?.element : this.#reclaim(name, isNamed);
      if (ended) {
        ended.endTag = span;
        return;
      }
      if (!current || !mayEndImplicitly(current)) throw this.#unbalanced(name, span, current);
      this.#leaveImplicitly();
    }
  }

  finish(): void {
    for (let current = this.#current; current; current = this.#current) {
      if (!mayEndImplicitly(current)) throw this.#unclosed(current, 'the end of the file');
      this.#leaveImplicitly();
    }
  }

  #kindOf(name: string): ElementKind {
    const { isInMath, isInShadowRoot } = this.#surroundings;
    const isPlain = this.isRaw || (isInShadowRoot && name === 'slot') || (isInMath && isMathMl(name.toLowerCase()));
    if (isPlain) return 'html';
    const kind = kindOfTag(name, this.options.hasComponent);
    return kind === 'html' && this.options.namesFunction?.(name) ? 'component' : kind;
  }

  #isForeign(name: string): boolean {
    if (name === 'html') this.#isXml = false;
    return this.#isXml || name === 'svg' || name === 'math' || (this.#surroundings.isForeign && !isOnlyHtml(name));
  }

  #isSameTag(element: Element, name: string): boolean {
    const isAlike = element.name.toLowerCase() === name.toLowerCase();
    if (element.name === name || (isAlike && element.raw)) return true;
    if (element.kind !== this.#kindOf(name)) return false;
    return element.kind === 'component' ? componentName(element.name) === componentName(name) : isAlike;
  }

  #enter(element: Element): void {
    const { deepest } = this.options;
    if (this.#open.length >= deepest) {
      throw errorAt(this.source, element.start, 'LIMIT_EXCEEDED', `elements nest past limits.nesting (${deepest})`);
    }
    const name = htmlName(element);
    const outer = this.#surroundings;
    this.#open.push({
      element,
      isForeign: name === undefined ? outer.isForeign : element.isForeign && !HOLDS_HTML.has(name),
      isInCode: outer.isInCode || SHOWS_CODE.has(name ?? ''),
      isInMath: outer.isInMath || name === 'math',
      isInShadowRoot: outer.isInShadowRoot || (name === 'template' && !!findAttribute(element, 'shadowrootmode')),
    });
  }

  #leaveImplicitly(): void {
    const left = this.#open.pop();
    // In a listing, a lone `<>` is an operator.
    if (left?.isInCode && left.element.name === '' && left.element.attributes.length === 0) {
      const { start, end, children } = left.element;
      children.unshift({ type: 'text', start, end, value: '<>' });
    }
  }

  /** Ends what a start tag ends, as `<li>` ends the last `<li>`. A `<For>` that stands between them moves out with it. */
  #endImplicitlyBefore(name: string): void {
    let firstWrapper = this.#open.length;
    while (isWrapper(this.#open[firstWrapper - 1]?.element)) firstWrapper--;
    let outermost: number | undefined;
    for (let index = firstWrapper - 1; ; index--) {
      const open = this.#open[index]?.element;
      const openName = open && !open.isForeign && htmlName(open);
      if (!openName || !mayOmitEndTag(openName)) break;
      // What an end tag reclaims has been read by then, so a block stays inside `<p @raw>`.
      const staysInside = open.raw === 'self' && openName === 'p' && name !== 'p';
      if (isEndedBy(openName, name) && !staysInside) outermost = index;
    }
    if (outermost === undefined) return;
    if (this.#staysInside(firstWrapper, outermost)) return;

    const wrappers = this.#open.splice(firstWrapper);
    const moved = wrappers.length > 0 ? this.#children.splice(-1) : [];
    this.#open.length = outermost;
    this.#children.push(...moved);
    this.#open.push(...wrappers);
  }

  /** Whether the wrappers from this index on belong to the elements that would end, which start at `outermost`. */
  #staysInside(firstWrapper: number, outermost: number): boolean {
    const wrappers = this.#open.slice(firstWrapper).map(({ element }) => element);
    const holds = (test: (node: Node) => boolean) =>
      wrappers.some(({ children }, index) => children.some((child) => child !== wrappers[index + 1] && test(child)));
    const [wrapper] = wrappers;
    if (!wrapper || !holds((node) => !isWhitespace(node))) return false;
    const before = this.#open[firstWrapper - 1]?.element.children.findLast(
      (child) => child !== wrapper && mayShow(child),
    );
    const isFallback = findDirective(wrapper, 'else') ?? findDirective(wrapper, 'elif');
    if (isFallback && before?.type === 'element' && hasFlow(before)) return true;
    // What it shows first is the open element's, unless the rows would then share that element's condition.
    return holds(mayShow) && !this.#open.slice(outermost, firstWrapper).some(({ element }) => hasFlow(element));
  }

  /** An element that seemed void, or a `<p>` that a block seemed to end, takes in what followed it once its end tag comes. */
  #reclaim(name: string, isNamed: (node: Node) => node is Element): Element | undefined {
    const siblings = this.#children;
    const index = siblings.findLastIndex(
      (node) =>
        isNamed(node) && (isVoidUntilClaimed(node) || htmlName(node) === 'p') && !node.endTag && !node.isSelfClosing,
    );
    if (name.toLowerCase() === 'p' && siblings.slice(index + 1).some((node) => node.type === 'raw' && node.isFolded))
      throw new CannotFold();
    const element = siblings[index];
    if (element?.type !== 'element' || element.raw === 'self') return undefined;
    for (const node of siblings.splice(index + 1)) element.children.push(node);
    return element;
  }

  #unbalanced(name: string, span: Span, blocker: Element | undefined): PhmlError {
    if (blocker && this.#open.some(({ element }) => this.#isSameTag(element, name))) {
      return this.#unclosed(blocker, `</${name}> at ${this.#describe(span)}`);
    }
    let reason = `</${name}> has no start tag`;
    const inXml = name === 'link' ? '. If this is XML, start the view with <?xml version="1.0"?>' : '';
    if (isVoid(name.toLowerCase())) reason = `<${name}> is a void element, which takes no end tag${inXml}`;
    else if (blocker)
      reason += `: expected </${blocker.name}>, for the <${blocker.name}> at ${this.#describe(blocker)}`;
    return errorAt(this.source, span.start, 'UNBALANCED_TAG', reason);
  }

  #unclosed(element: Element, found: string): PhmlError {
    const reason = `<${element.name}>, opened at ${this.#describe(element)}, is never closed: expected </${element.name}> before ${found}`;
    return errorAt(this.source, element.start, 'UNBALANCED_TAG', reason);
  }

  #describe({ start }: Span): string {
    const { line, column } = positionOf({ source: this.source, offset: start });
    return `line ${line}, column ${column}`;
  }
}

/** A `<Slot>`, or a `<Markdown>` whose text is elsewhere, is void until an end tag comes to claim it. */
function isVoidUntilClaimed({ kind, attributes }: Element): boolean {
  if (kind !== 'markdown') return kind === 'slot' && !attributes.some(({ name }) => name.toLowerCase() === '@raw');
  return attributes.some(({ name }) => /^(?:src|text)$/i.test(meaningOf(name, kind).name));
}

function mayEndImplicitly(element: Element): boolean {
  return element.name === '' || mayOmitEndTag(htmlName(element) ?? '');
}

function isWrapper(element: Element | undefined): boolean {
  return element?.kind === 'loop' || element?.kind === 'fragment';
}

function mayShow(node: Node): boolean {
  if (node.type !== 'element') return node.type !== 'comment' && !isWhitespace(node);
  return isWrapper(node) ? node.children.some(mayShow) : node.kind !== 'python';
}

function contentModeOf(element: Element): ContentMode {
  const name = htmlName(element) ?? '';
  if (element.kind === 'python' || element.kind === 'markdown' || RAW_TEXT.has(name)) return 'raw';
  if (name === 'script' || name === 'plaintext') return name;
  return !element.isForeign && (name === 'title' || name === 'textarea') ? 'text' : 'markup';
}
