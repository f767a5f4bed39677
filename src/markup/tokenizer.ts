import { ErrorCodes, type Token, type TokenHandler, Tokenizer, TokenizerMode } from 'parse5';
import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { BYTES_PER_NODE, reserve } from '../heap.js';
import { endOfQuotedCode, readInterpolation } from './embedded.js';
import type { Run } from './folding.js';
import { sectionParts } from './sections.js';
import type { Attribute, Interpolation, Part, Span, StartTag, Verbatim } from './tree.js';

/** How an element's content is read: as markup, as text with Python in it, or as text alone. */
export type ContentMode = 'markup' | 'text' | 'raw' | 'script' | 'plaintext';

/** Takes the tokens, and answers what depends on the elements that are open. */
export interface TokenSink {
  /** Whether phml is turned off here. */
  readonly isRaw: boolean;
  /** Whether `</>` is an end tag here, rather than text. */
  readonly mayEndFragment: boolean;
  isComponent(tagName: string): boolean;
  holdsPython(tagName: string, attributeName: string): boolean;
  /** The `{code}` at this offset, if that brace is Python. `attributeName` is undefined in text. */
  singleBraceAt(offset: number, attributeName: string | undefined): Interpolation | undefined;
  startTag(tag: StartTag): ContentMode;
  endTag(name: string, span: Span): void;
  leaf(node: Part | Verbatim): void;
  /** Plain HTML that starts here, and that `fold` takes in place of its tokens. */
  runAt?(offset: number): Run | undefined;
  fold?(run: Run): void;
}

export function tokenize(source: Source, sink: TokenSink): void {
  new PhmlTokenizer(source, sink).run();
}

const MODES = {
  markup: TokenizerMode.DATA,
  text: TokenizerMode.RCDATA,
  raw: TokenizerMode.RAWTEXT,
  script: TokenizerMode.SCRIPT_DATA,
  plaintext: TokenizerMode.PLAINTEXT,
} as const;

const EOF = -1;
const [SPACE, LESS_THAN, GREATER_THAN, BACKSLASH, LETTER, OPEN_BRACE] = [0x20, 0x3c, 0x3e, 0x5c, 0x61, 0x7b];

const TAG_NAME = /[^ \t\n\f/>]*/y;
/** What follows the `<` of `<>`, or of `<@if="…">`. */
const FRAGMENT = />|\s*(?:@|py-)(?:if|elif|else|for|raw)\b/y;
/** `@raw` also turns off the attributes before it, so it is looked for ahead. */
const RAW_TAG = /(?:[^"'>]|"[^"]*"|'[^']*')*?(?<=[\s"'<])@raw(?=[\s/>=])/iy;

/**
 * parse5's tokenizer, taught to step over Python and to read `<>`. Only its offsets are used: names and text
 * are cut from the source, which keeps their case, their references and any attribute that is repeated.
 */
class PhmlTokenizer extends Tokenizer {
  readonly #text: string;
  readonly #mentionsRaw: boolean;
  #mode: ContentMode = 'markup';
  /** Where the last token ended. Whatever lies between tokens is text. */
  #textStart = 0;
  #inText: Interpolation[] = [];
  #inValue: Interpolation[] = [];
  #tag = { start: 0, name: '', isRaw: false };
  #attributes: Attribute[] = [];
  #attribute = { start: 0, name: '', valueStart: 0, quote: '', holdsPython: false };

  constructor(
    private readonly source: Source,
    private readonly sink: TokenSink,
  ) {
    const ignore = () => {};
    const handler: TokenHandler = {
      onStartTag: (token) => this.#onStartTag(token),
      onEndTag: (token) => this.#onEndTag(token),
      onComment: (token) => this.#onComment(this.#spanOf(token)),
      onDoctype: (token) => this.#onVerbatim('doctype', this.#spanOf(token)),
      onParseError: ({ code }) => this.#onParseError(code),
      onEof: () => this.#flushText({ start: source.text.length, end: source.text.length }),
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    };
    super({ sourceCodeLocationInfo: true }, handler);
    this.#text = source.text;
    this.#mentionsRaw = /@raw/i.test(source.text);
  }

  run(): void {
    this.write(this.#text, true);
  }

  get #offset(): number {
    return this.preprocessor.offset;
  }

  protected override _stateData(code: number): void {
    const run = code === LESS_THAN && this.sink.runAt?.(this.#offset);
    if (run) this.#fold(run);
    else if (code === LESS_THAN && this.#text.startsWith('<![CDATA[', this.#offset)) this.#readCdata();
    else if (code === LESS_THAN || code === EOF) super._stateData(code);
    else if (!this.sink.isRaw) this.#skipPython(code, this.#inText, undefined);
  }

  protected override _stateRcdata(code: number): void {
    if (code === LESS_THAN || code === EOF) super._stateRcdata(code);
    else if (!this.sink.isRaw) this.#skipPython(code, this.#inText, undefined);
  }

  protected override _stateTagOpen(code: number): void {
    if (!this.sink.isRaw && this.#matchAt(FRAGMENT, this.#offset)) {
      this._createStartTagToken();
      this._stateTagName(SPACE);
      this._callState(code);
    } else super._stateTagOpen(this.#asInitial(code));
  }

  protected override _stateEndTagOpen(code: number): void {
    if (code === GREATER_THAN && this.sink.mayEndFragment) {
      this._createEndTagToken();
      this._stateTagName(code);
    } else super._stateEndTagOpen(this.#asInitial(code));
  }

  /** HTML's tags start with an ASCII letter, but the name of a component may be in any script. */
  #asInitial(code: number): number {
    return code > 0x7f && this.sink.isComponent(this.#matchAt(TAG_NAME, this.#offset)) ? LETTER : code;
  }

  protected override _createStartTagToken(): void {
    super._createStartTagToken();
    const offset = this.#offset;
    const name = this.#matchAt(FRAGMENT, offset) ? '' : this.#matchAt(TAG_NAME, offset);
    const isRaw = this.sink.isRaw || (this.#mentionsRaw && this.#matchAt(RAW_TAG, offset) !== '');
    this.#tag = { start: offset - 1, name, isRaw };
    this.#attributes = [];
  }

  protected override _createEndTagToken(): void {
    super._createEndTagToken();
    this.#tag = { start: this.#offset - 2, name: this.#matchAt(TAG_NAME, this.#offset), isRaw: true };
    this.#attributes = [];
  }

  protected override _createAttr(firstCharacter: string): void {
    super._createAttr(firstCharacter);
    this.#attribute.start = this.#offset;
  }

  protected override _leaveAttrName(): void {
    reserve(BYTES_PER_NODE, this.source);
    const { start } = this.#attribute;
    const name = this.#text.slice(start, this.#offset);
    const holdsPython = !this.#tag.isRaw && this.sink.holdsPython(this.#tag.name, name);
    this.#attribute = { start, name, valueStart: 0, quote: '', holdsPython };
    this.#attributes.push({ name, start, end: this.#offset, value: undefined });
  }

  protected override _stateBeforeAttributeValue(code: number): void {
    const character = this.#text.charAt(this.#offset);
    const quote = character === '"' || character === "'" ? character : '';
    const valueStart = this.#offset + quote.length;
    this.#attribute = { ...this.#attribute, valueStart, quote };
    super._stateBeforeAttributeValue(code);
    if (quote && this.#attribute.holdsPython) this.#skipTo(endOfQuotedCode(this.source, valueStart, quote));
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    if (!this.#skipPythonInValue(code)) super._stateAttributeValueDoubleQuoted(code);
  }

  protected override _stateAttributeValueSingleQuoted(code: number): void {
    if (!this.#skipPythonInValue(code)) super._stateAttributeValueSingleQuoted(code);
  }

  protected override _stateAttributeValueUnquoted(code: number): void {
    if (!this.#skipPythonInValue(code)) super._stateAttributeValueUnquoted(code);
  }

  protected override _leaveAttrValue(): void {
    const { name, start, valueStart, quote } = this.#attribute;
    const span = { start: valueStart, end: this.#offset - quote.length };
    const value = { ...span, parts: this.#partsOf(span, this.#inValue, this.#tag.isRaw) };
    this.#attributes.splice(-1, 1, { name, start, end: this.#offset, value });
    this.#inValue = [];
  }

  #skipPythonInValue(code: number): boolean {
    const { name, holdsPython } = this.#attribute;
    return !this.#tag.isRaw && !holdsPython && this.#skipPython(code, this.#inValue, name);
  }

  /** Steps over an interpolation, which it adds to `found`, or over an escaped `\{{`. */
  #skipPython(code: number, found: Interpolation[], attributeName: string | undefined): boolean {
    if (code !== OPEN_BRACE && code !== BACKSLASH) return false;
    const offset = this.#offset;
    if (code === BACKSLASH) return this.#text.startsWith('\\{{', offset) && this.#skipTo(offset + 3);
    const interpolation = this.#text.startsWith('{{', offset)
      ? readInterpolation(this.source, offset, '}}')
      : this.sink.singleBraceAt(offset, attributeName);
    reserve(BYTES_PER_NODE, this.source);
    if (interpolation) found.push(interpolation);
    return interpolation !== undefined && this.#skipTo(interpolation.end);
  }

  /** Makes `offset` the next to be read. */
  #skipTo(offset: number): true {
    const { preprocessor } = this;
    // Only lines and columns would be lost, and those are never asked for.
    preprocessor.pos = Math.max(preprocessor.pos, offset - 1 - preprocessor.droppedBufferSize);
    return true;
  }

  #fold(run: Run): void {
    this.#flushText(run);
    this.sink.fold?.(run);
    this.#skipTo(run.end);
  }

  #readCdata(): void {
    const start = this.#offset;
    const close = this.#text.indexOf(']]>', start);
    if (close < 0) throw errorAt(this.source, start, 'MARKUP_SYNTAX', 'this CDATA section has no ]]>');
    this.#skipTo(close + 3);
    this.#onVerbatim('raw', { start, end: close + 3 });
  }

  #onStartTag(token: Token.TagToken): void {
    const span = this.#spanOf(token);
    const { name, isRaw } = this.#tag;
    const computed = isRaw ? undefined : [{ name, start: span.start }, ...this.#attributes].find(isComputed);
    if (computed) throw this.#computedName(computed.start);
    this.#flushText(span);
    const { start, end } = span;
    this.#mode = this.sink.startTag({
      start,
      end,
      name,
      attributes: this.#attributes,
      isSelfClosing: token.selfClosing,
    });
    this.state = MODES[this.#mode];
  }

  #onEndTag(token: Token.TagToken): void {
    const span = this.#spanOf(token);
    this.#flushText(span);
    this.#mode = 'markup';
    this.sink.endTag(this.#matchAt(TAG_NAME, span.start + 2), span);
  }

  #onComment(span: Span): void {
    if (!this.sink.isRaw && this.#text.startsWith('</{{', span.start)) throw this.#computedName(span.start);
    this.#onVerbatim(this.#text.startsWith('<!--', span.start) ? 'comment' : 'raw', span);
  }

  #onVerbatim(type: Verbatim['type'], span: Span): void {
    this.#flushText(span);
    const parts = this.sink.isRaw ? undefined : sectionParts(this.source, span);
    this.sink.leaf({ type, ...span, value: this.#text.slice(span.start, span.end), ...(parts && { parts }) });
  }

  #onParseError(code: ErrorCodes): void {
    if (code === ErrorCodes.eofInTag) {
      const reason = `the tag <${this.#tag.name}> is cut short: it lacks a closing quote or its >`;
      throw errorAt(this.source, this.#tag.start, 'MARKUP_SYNTAX', reason);
    }
    if (code === ErrorCodes.eofInComment) {
      throw errorAt(
        this.source,
        this.currentToken?.location?.startOffset ?? 0,
        'MARKUP_SYNTAX',
        'this comment has no -->',
      );
    }
  }

  #computedName(offset: number): Error {
    const reason =
      'the name of a tag or an attribute cannot be computed: use @if to choose a tag, or @attrs for attributes';
    return errorAt(this.source, offset, 'MARKUP_SYNTAX', reason);
  }

  /** Hands over the text that stands before a token. */
  #flushText(token: Span): void {
    reserve(BYTES_PER_NODE, this.source);
    const span = { start: this.#textStart, end: token.start };
    const isText = this.#mode === 'markup' || this.#mode === 'text';
    for (const part of this.#partsOf(span, this.#inText, this.sink.isRaw || !isText)) {
      this.sink.leaf(isText || part.type !== 'text' ? part : { ...part, type: 'raw' });
    }
    this.#inText = [];
    this.#textStart = token.end;
  }

  #partsOf(span: Span, interpolations: readonly Interpolation[], isRaw: boolean): Part[] {
    const parts: Part[] = [];
    let start = span.start;
    for (const next of [...interpolations, undefined]) {
      const end = next?.start ?? span.end;
      const written = this.#text.slice(start, end);
      if (written) parts.push({ type: 'text', start, end, value: isRaw ? written : written.replaceAll('\\{{', '{{') });
      if (next) parts.push(next);
      start = next?.end ?? end;
    }
    return parts;
  }

  #spanOf({ location }: Token.Token): Span {
    return { start: location?.startOffset ?? 0, end: Math.min(location?.endOffset ?? 0, this.#text.length) };
  }

  #matchAt(pattern: RegExp, offset: number): string {
    pattern.lastIndex = offset;
    return pattern.exec(this.#text)?.[0] ?? '';
  }
}

function isComputed({ name }: { name: string }): boolean {
  return name.includes('{{');
}
