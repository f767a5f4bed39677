import { Flag } from '../flags.js';
import { readCharacter } from './escapes.js';
import { otherCases } from './letter-case.js';
import type { Reader } from './reader.js';

const raw = String.raw;

export const UNICODE_WORD = raw`\p{L}\p{N}_`;

/** Each class as it is written between brackets, where nothing can be negated. */
const CLASSES = new Map([
  [raw`\d`, { ascii: raw`\d`, unicode: raw`\p{Nd}` }],
  [raw`\D`, { ascii: raw`\D`, unicode: raw`\P{Nd}` }],
  [raw`\s`, { ascii: raw`\t-\r `, unicode: raw`\p{White_Space}\x1c-\x1f` }],
  [
    raw`\S`,
    {
      ascii: raw`\0-\x08\x0e-\x1f!-\u{10ffff}`,
      unicode: raw`\0-\x08\x0e-\x1b!-\x84\x86-\x9f\xa1-\u167f\u1681-\u1fff\u200b-\u2027\u202a-\u202e\u2030-\u205e\u2060-\u2fff\u3001-\u{10ffff}`,
    },
  ],
  [raw`\w`, { ascii: raw`\w`, unicode: UNICODE_WORD }],
  // The characters at the end are the connecting punctuation other than `_`.
  [raw`\W`, { ascii: raw`\W`, unicode: raw`\p{M}\p{S}\p{Z}\p{C}\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}‿⁀⁔︳︴﹍-﹏＿` }],
]);

function classOf(token: string, flags: number): string | undefined {
  return CLASSES.get(token)?.[flags & Flag.UNICODE ? 'unicode' : 'ascii'];
}

const WORD_CHARACTER = new RegExp(`[${UNICODE_WORD}]`, 'u');

function spell(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return WORD_CHARACTER.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}

/** Whether a character's source plainly matches nothing but word characters. */
export function isWordSource(source: string): boolean {
  return /^\[?(?:a-z|A-Z|0-9|[\p{L}\p{N}_]|\\p\{(?:L|Nd?)\})+\]?$/u.test(source);
}

function range(low: number, high: number, flags: number): string {
  const others = flags & Flag.IGNORECASE ? otherCases(low, high, flags) : [];
  return (low === high ? spell(low) : `${spell(low)}-${spell(high)}`) + others.map(spell).join('');
}

/** The source for a token that matches one character, and for whatever follows as part of it. */
export function readCharacterSource(reader: Reader, token: string, flags: number): string {
  if (token === '.') return flags & Flag.DOTALL ? '[^]' : raw`[^\n]`;
  if (token === '[') return readSet(reader, flags);
  const named = classOf(token, flags);
  if (named) return `[${named}]`;
  const codePoint = readCharacter(reader, token);
  return flags & Flag.IGNORECASE ? `[${range(codePoint, codePoint, flags)}]` : spell(codePoint);
}

function readSet(reader: Reader, flags: number): string {
  const start = reader.offset - 1;
  const readMember = () => {
    const token = reader.next();
    if (token === '') throw reader.error('unterminated character set', start);
    return { token, value: classOf(token, flags) ?? readCharacter(reader, token) };
  };
  let members = reader.eat('^') ? '^' : '';
  do {
    const low = readMember();
    if (reader.take(/-(?!\])/y)) {
      const high = readMember();
      if (typeof low.value === 'string' || typeof high.value === 'string' || low.value > high.value) {
        const written = `${low.token}-${high.token}`;
        throw reader.error(`bad character range ${written}`, reader.offset - written.length);
      }
      members += range(low.value, high.value, flags);
    } else members += typeof low.value === 'string' ? low.value : range(low.value, low.value, flags);
  } while (!reader.eat(']'));
  return `[${members}]`;
}
