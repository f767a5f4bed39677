import { typeError } from '../../python/model/exceptions.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { typeName } from '../../python/model/types.js';
import { expectSize } from '../../python/protocols/expect.js';
import { codePointLength, sliceCodePoints } from '../../python/text/code-points.js';
import { bytesKind, strKind } from '../../python/text/kinds.js';
import type { Found } from './matching/found.js';
import { Program } from './matching/program.js';
import { parsePattern } from './syntax/parser.js';
import type { Syntax } from './syntax/tree.js';

export const patternType = new PyType('Pattern');

/** What a pattern is matched against. */
export interface Subject {
  readonly string: unknown;
  /** The string as far as `endpos`, with one character for each byte. */
  readonly text: string;
  /** `pos` in UTF-16 units. It is past the end of `text` if `pos` is past `endpos`. */
  readonly start: number;
  readonly pos: number;
}

export class Pattern extends PyObject {
  readonly syntax: Syntax;
  readonly program: Program;
  readonly kind: typeof strKind | typeof bytesKind;

  constructor(
    readonly source: string,
    readonly isBytes: boolean,
    flags: number,
  ) {
    super();
    this.syntax = parsePattern(source, isBytes, flags);
    this.program = new Program(this.syntax);
    this.kind = isBytes ? bytesKind : strKind;
  }

  get type(): PyType {
    return patternType;
  }

  get groupCount(): number {
    return this.syntax.groups.length;
  }

  subject(string: unknown, pos?: unknown, endpos?: unknown): Subject {
    const whole = this.kind.asText(string);
    if (whole === undefined) throw this.#wrongSubject(string);
    if (pos === undefined && endpos === undefined) return { string, text: whole, start: 0, pos: 0 };
    const length = codePointLength(whole);
    const clamp = (index: unknown) => Math.max(0, Math.min(expectSize(index), length));
    const first = pos === undefined ? 0 : clamp(pos);
    const text = endpos === undefined ? whole : sliceCodePoints(whole, 0, clamp(endpos));
    return { string, text, start: sliceCodePoints(whole, 0, first).length, pos: first };
  }

  /** The first `limit` matches. A limit of 0 is no limit. */
  *scan({ text, start }: Subject, limit = 0): Iterable<Found> {
    if (limit < 0) return;
    let found = this.program.find(text, start, 'search');
    for (let count = 1; found; count++) {
      yield found;
      found = count === limit ? undefined : this.program.findNext(text, found);
    }
  }

  /** What a group matched, as a str or as bytes. */
  groupValue(found: Found, group: number, absent: unknown = null): unknown {
    const text = found.text(group);
    return text === undefined ? absent : this.kind.fromText(text);
  }

  groupValues(found: Found, absent?: unknown): unknown[] {
    const values: unknown[] = [];
    for (let group = 1; group <= this.groupCount; group++) values.push(this.groupValue(found, group, absent));
    return values;
  }

  #wrongSubject(string: unknown): Error {
    if (strKind.asValue(string) !== undefined) return typeError('cannot use a bytes pattern on a string-like object');
    if (bytesKind.asValue(string)) return typeError('cannot use a string pattern on a bytes-like object');
    return typeError(`expected string or bytes-like object, got '${typeName(string)}'`);
  }
}
