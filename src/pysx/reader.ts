import type { PhmlError } from '../errors/phml-error.js';
import { prefixOf, scanString } from '../python/syntax/scan.js';
import type { Snippet } from '../python/syntax/snippet.js';

const SPACE = /(?:\s|\\\n|#[^\n]*)*/y;
const STRING_PREFIX = /[a-z]{0,2}(?=["'])/iy;

/** A place in a snippet whose strings and brackets are known to close. */
export class Reader {
  index = 0;

  constructor(readonly snippet: Snippet) {}

  /** The character here, or nothing at the end. */
  get next(): string {
    return this.snippet.text.charAt(this.index);
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    return pattern.exec(this.snippet.text)?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const text = this.peek(pattern);
    this.index += text?.length ?? 0;
    return text;
  }

  /** Steps over spaces, line ends and comments, and gives the index after them. */
  skipSpace(): number {
    this.take(SPACE);
    return this.index;
  }

  /** Steps over a string if one starts here, and gives its prefix in lower case. */
  takeString(): string | undefined {
    const { text } = this.snippet;
    const prefix = this.peek(STRING_PREFIX)?.toLowerCase();
    if (prefix === undefined || prefixOf(text, this.index + prefix.length) !== prefix) return undefined;
    const scan = scanString(text, this.index + prefix.length);
    if (scan.end === undefined) throw this.error(scan.fault, scan.at);
    this.index = scan.end;
    return prefix;
  }

  error(reason: string, index = this.index): PhmlError {
    return this.snippet.errorAt(index, reason);
  }
}
