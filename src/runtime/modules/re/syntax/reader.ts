import type { PythonError } from '../../../python/model/exceptions.js';
import { ascii, repr } from '../../../python/protocols/text.js';
import { codePointIndex, splitsPair } from '../../../python/text/code-points.js';
import { isIdentifier } from '../../../python/text/identifiers.js';
import { bytesKind } from '../../../python/text/kinds.js';
import { isAscii } from '../../../python/text/predicates.js';
import { patternError } from '../error.js';

/** Reads a pattern or a template. A token is one character, or a backslash with the character after it. */
export class Reader {
  offset = 0;

  constructor(
    readonly text: string,
    readonly isBytes: boolean,
  ) {}

  /** The next token, which is empty at the end. */
  peek(): string {
    const { text, offset } = this;
    const last = text[offset] === '\\' ? offset + 1 : offset;
    if (last > offset && last === text.length) throw this.error('bad escape (end of pattern)');
    return text.slice(offset, last + (splitsPair(text, last + 1) ? 2 : 1));
  }

  next(): string {
    const token = this.peek();
    this.offset += token.length;
    return token;
  }

  eat(literal: string): boolean {
    const isNext = this.text.startsWith(literal, this.offset);
    if (isNext) this.offset += literal.length;
    return isNext;
  }

  /** Takes what a sticky expression matches here. */
  take(expression: RegExp): string {
    expression.lastIndex = this.offset;
    const taken = expression.exec(this.text)?.[0] ?? '';
    this.offset += taken.length;
    return taken;
  }

  /** Takes tokens up to and with `closer`. False if the text ends first. */
  skipPast(closer: string): boolean {
    for (let token = this.next(); token !== closer; token = this.next()) if (token === '') return false;
    return true;
  }

  /** A group's name, or its number where `allowsNumber`, and the `closer` after it. */
  groupName(closer: string, allowsNumber = false): string {
    const start = this.offset;
    if (this.peek() === '' || this.peek() === closer) throw this.error('missing group name');
    if (!this.skipPast(closer)) throw this.error(`missing ${closer}, unterminated name`, start);
    const name = this.text.slice(start, this.offset - 1);
    const isName = isIdentifier(name) && (!this.isBytes || isAscii(name));
    if (isName || (allowsNumber && isNumber(name))) return name;
    throw this.error(`bad character in group name ${this.isBytes ? ascii(name) : repr(name)}`, start);
  }

  error(message: string, offset = this.offset): PythonError {
    const { text } = this;
    return patternError(message, this.isBytes ? bytesKind.fromText(text) : text, codePointIndex(text, offset));
  }
}

export function isNumber(name: string): boolean {
  return /^\d+$/.test(name);
}
