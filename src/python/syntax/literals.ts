import { unsupportedSyntax } from './errors.js';
import type { Expression, Node } from './nodes.js';
import type { Field, Part, Span } from './scan.js';
import type { Snippet } from './snippet.js';
import type { Quoted, Token } from './tokens.js';

/** Turns the tokens of numbers and strings into nodes. */
export class LiteralReader {
  constructor(
    private readonly snippet: Snippet,
    private readonly parseField: (code: Snippet) => Expression,
  ) {}

  read(token: Token): Expression {
    return token.strings ? this.#strings(token, token.strings) : this.#number(token);
  }

  #number(token: Token): Expression {
    const digits = token.text.replaceAll('_', '');
    if (/j$/i.test(digits)) throw this.#unsupported(token, 'complex numbers');
    if (/^(?!0x).*[.e]/i.test(digits)) return this.#constant(token, Number(digits), 'float');
    return this.#constant(token, Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits));
  }

  #strings(token: Token, strings: readonly Quoted[]): Expression {
    const having = (letter: string) => strings.filter(({ prefix }) => prefix.includes(letter)).length;
    if (having('t') > 0) throw this.#unsupported(token, 't-strings');
    if (having('b') > 0 && having('b') < strings.length) {
      throw this.snippet.errorAt(token.start, 'cannot mix bytes and nonbytes literals');
    }
    if (having('f') > 0) {
      const values = strings.flatMap((quoted) => this.#values(quoted.parts, quoted));
      return { nodeType: 'JoinedStr', values, ...this.#place(token) };
    }
    const texts = strings.flatMap((quoted) => quoted.parts.map((part) => this.#text(part, quoted)));
    return this.#constant(token, texts.join(''), having('b') > 0 ? 'bytes' : undefined);
  }

  #values(parts: readonly Part[], quoted: Quoted): Expression[] {
    return parts.flatMap((part) => {
      if ('code' in part) return this.#field(part, quoted);
      return part.start === part.end ? [] : this.#constant(part, this.#text(part, quoted));
    });
  }

  #field(field: Field, quoted: Quoted): Expression[] {
    const { code, spec } = field;
    const written = this.snippet.text.slice(code.start, code.end);
    const expression = written.trimEnd().replace(/=$/, '');
    if (expression.trim() === '') {
      throw this.snippet.errorAt(
        code.end,
        `f-string: valid expression required before '${this.snippet.text[code.end]}'`,
      );
    }
    const isEchoed = written.trimEnd().endsWith('=');
    const conversion = field.conversion ?? (isEchoed && !spec ? 'r' : undefined);
    const value: Expression = {
      nodeType: 'FormattedValue',
      value: this.parseField(this.snippet.slice(code.start, code.start + expression.length)),
      conversion: conversion?.charCodeAt(0) ?? -1,
      format_spec: spec && { nodeType: 'JoinedStr', values: this.#values(spec, quoted), ...this.#place(field) },
      ...this.#place({ start: field.start - 1, end: field.end + 1 }),
    };
    return isEchoed ? [this.#constant(code, written), value] : [value];
  }

  #text({ start, end }: Span, quoted: Quoted): string {
    const written = this.snippet.text.slice(start, end);
    const isBytes = quoted.prefix.includes('b');
    if (isBytes && /[^\0-\x7f]/.test(written)) {
      throw this.snippet.errorAt(quoted.start, 'bytes can only contain ASCII literal characters');
    }
    if (quoted.prefix.includes('r')) return written;
    return written.replace(isBytes ? BYTES_ESCAPE : TEXT_ESCAPE, (whole, body: string) => {
      if (/^[0-7]/.test(body)) return String.fromCharCode(Number.parseInt(body, 8) & (isBytes ? 0xff : 0x1ff));
      return ESCAPES[body] ?? this.#codePoint(whole, quoted);
    });
  }

  #codePoint(sequence: string, quoted: Quoted): string {
    const letter = sequence.charAt(1);
    if (letter === 'N') {
      throw this.#unsupported(quoted, '\\N{name} escapes: write the character itself, or a \\u escape');
    }
    const digits = letter === 'x' ? 2 : letter === 'u' ? 4 : 8;
    const fail = (reason: string) => this.snippet.errorAt(quoted.start, `(unicode error) ${reason}`);
    if (sequence.length < digits + 2) throw fail(`truncated \\${letter}${'X'.repeat(digits)} escape`);
    const codePoint = Number.parseInt(sequence.slice(2), 16);
    if (codePoint > 0x10ffff) throw fail('illegal Unicode character');
    return String.fromCodePoint(codePoint);
  }

  #constant(span: Span, value: unknown, kind?: 'float' | 'bytes'): Node<'Constant'> {
    return { nodeType: 'Constant', value, kind, ...this.#place(span) };
  }

  #place({ start, end }: Span) {
    return { lineno: 0, col_offset: 0, start: this.snippet.offsetOf(start), end: this.snippet.offsetOf(end) };
  }

  #unsupported({ start }: Span, what: string): Error {
    return unsupportedSyntax(this.snippet.source, this.snippet.offsetOf(start), what);
  }
}

const BYTES_ESCAPE = /\\([\n\\'"abfnrtv]|[0-7]{1,3}|x\p{AHex}{0,2})/gu;
const TEXT_ESCAPE = /\\([\n\\'"abfnrtvN]|[0-7]{1,3}|x\p{AHex}{0,2}|u\p{AHex}{0,4}|U\p{AHex}{0,8})/gu;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
