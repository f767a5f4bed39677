// https://docs.python.org/3/reference/lexical_analysis.html
import { BYTES_PER_NODE, reserve, reserveToRead } from '../../heap.js';
import { type Part, prefixOf, type Span, scanString } from './scan.js';
import type { Snippet } from './snippet.js';

/** One quoted string. Those that stand side by side make one token. */
export interface Quoted extends Span {
  readonly prefix: string;
  readonly parts: readonly Part[];
}

export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'operator';
  /** As written; but a name is normalised, and a string's is empty. */
  readonly text: string;
  /** How many brackets are open around it. */
  readonly depth: number;
  readonly strings?: Quoted[];
}

/** A logical line. */
export interface Line {
  readonly indent: string;
  readonly tokens: Token[];
}

const KEYWORDS = new Set(
  `and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

export const ASSIGNMENT = /^(?:[-+*/%@&|^]+|<<|>>)?=$/;

/** Whether it is a literal, or a name that is not a keyword. */
export function isOperand(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== 'operator' && !KEYWORDS.has(token.text);
}

const SPACE = /(?:[ \t\f\r]|\\\n|#[^\n]*)*/y;
const INDENT = /(?:[ \t]*\f)*([ \t]*)/y;
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const OPERATOR = /\.\.\.|->|[:!]=|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=])=?|[~.,:;()[\]{}]/y;
const DIGITS = String.raw`\d(?:_?\d)*`;
const NUMBER = new RegExp(
  String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[-+]?${DIGITS})?j?`,
  'iy',
);
/** Only a keyword may touch a number, as in `1if x else 2`. */
const AFTER_NUMBER = /(?!(?:and|else|for|if|in|is|not|or)\b)\w+/y;
const BASES: Readonly<Record<string, string>> = { x: 'hexadecimal', o: 'octal', b: 'binary' };

function matchAt(pattern: RegExp, text: string, index: number, group = 0): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[group] ?? '';
}

/** The lines that hold code. The snippet's brackets must be balanced. */
export function tokenize(snippet: Snippet): Line[] {
  const { text } = snippet;
  reserveToRead('strings', text, snippet.source);
  const lines: Line[] = [];
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const indent = matchAt(INDENT, text, index, 1);
    const tokens: Token[] = [];
    for (;;) {
      index += matchAt(SPACE, text, index).length;
      if (index >= text.length || (text[index] === '\n' && depth === 0)) break;
      if (text[index] === '\n') index++;
      else {
        if (')]}'.includes(text.charAt(index))) depth--;
        const token = readToken(snippet, index, depth);
        if ('([{'.includes(text.charAt(index))) depth++;
        reserve(BYTES_PER_NODE, snippet.source);
        append(token, tokens);
        index = token.end;
      }
    }
    if (tokens.length > 0) lines.push({ indent, tokens });
  }
  return lines;
}

function append(token: Token, tokens: Token[]): void {
  const last = tokens.at(-1);
  if (token.strings && last?.strings) {
    last.strings.push(...token.strings);
    tokens[tokens.length - 1] = { ...last, end: token.end };
  } else tokens.push(token);
}

function readToken(snippet: Snippet, start: number, depth: number): Token {
  const { text } = snippet;
  const name = matchAt(NAME, text, start);
  const next = start + name.length;
  if ((text[next] === '"' || text[next] === "'") && prefixOf(text, next) === name.toLowerCase()) {
    const scan = scanString(text, next);
    if (scan.end === undefined) throw snippet.errorAt(scan.at, scan.fault);
    const strings = [{ start, prefix: name.toLowerCase(), ...scan }];
    return { kind: 'string', text: '', start, end: scan.end, depth, strings };
  }
  if (name) return { kind: 'name', text: name.normalize('NFKC'), start, end: next, depth };

  const number = readNumber(snippet, start);
  const written = number || matchAt(OPERATOR, text, start);
  if (!written) throw snippet.errorAt(start, describeStray(text.codePointAt(start) ?? 0));
  return { kind: number ? 'number' : 'operator', text: written, start, end: start + written.length, depth };
}

function readNumber(snippet: Snippet, start: number): string {
  const number = matchAt(NUMBER, snippet.text, start);
  const rest = number && matchAt(AFTER_NUMBER, snippet.text, start + number.length);
  if (rest) {
    const letter = /^0([xob])/i.exec(number + rest)?.[1] ?? '';
    throw snippet.errorAt(start, `invalid ${BASES[letter.toLowerCase()] ?? 'decimal'} literal`);
  }
  if (/^0[0_]*[1-9][\d_]*$/.test(number)) {
    const reason = 'leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers';
    throw snippet.errorAt(start, reason);
  }
  return number;
}

function describeStray(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (character === '\\') return 'unexpected character after line continuation character';
  if (/[!-~]/.test(character)) return 'invalid syntax';
  const code = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  if (character === '\u00A0')
    return `invalid non-printable character ${code}. It is a no-break space: type an ordinary one`;
  return /[\p{C}\p{Z}]/u.test(character)
    ? `invalid non-printable character ${code}`
    : `invalid character '${character}' (${code})`;
}
