import { LRUCache } from 'lru-cache';
import { unsupported } from '../../failure.js';
import { MONTHS, WEEKDAYS } from '../../python/dates/calendar.js';
import { localRules } from '../../python/dates/offsets.js';
import { abbreviate, nameFormat } from '../../python/dates/zone-names.js';
import { valueError } from '../../python/model/exceptions.js';

const anyOf = (names: readonly string[], length?: number) => names.map((name) => name.slice(0, length)).join('|');
const WEEK = String.raw`5[0-3]|[0-4]\d|\d`;

/** Each takes the longest run of digits that is in range, so that fields need nothing between them. */
const FIELDS: Partial<Record<string, string>> = {
  a: anyOf(WEEKDAYS, 3),
  A: anyOf(WEEKDAYS),
  b: anyOf(MONTHS, 3),
  B: anyOf(MONTHS),
  d: String.raw`3[01]|[12]\d|[0 ]?[1-9]`,
  f: String.raw`\d{1,6}`,
  G: String.raw`\d{4}`,
  H: String.raw`2[0-3]|[01 ]?\d`,
  I: '1[0-2]|[0 ]?[1-9]',
  j: String.raw`36[0-6]|3[0-5]\d|[12]\d\d|0?[1-9]\d|0{0,2}[1-9]`,
  m: '1[0-2]|0?[1-9]',
  M: String.raw`[0-5]?\d`,
  p: 'am|pm',
  S: String.raw`6[01]|[0-5]?\d`,
  u: '[1-7]',
  U: WEEK,
  V: String.raw`5[0-3]|0[1-9]|[1-4]\d|\d`,
  w: '[0-6]',
  W: WEEK,
  y: String.raw`\d\d`,
  Y: String.raw`\d{4}`,
  z: String.raw`[-+]\d\d:?[0-5]\d(?::?[0-5]\d(?:\.\d{1,6})?)?|Z`,
};

const SHORTHANDS: Partial<Record<string, string>> = {
  c: '%a %b %d %H:%M:%S %Y',
  e: '%d',
  k: '%H',
  l: '%I',
  P: '%p',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

/** `%Z` knows only UTC and the process's own zone. */
function zoneNames(): string {
  const year = new Date().getFullYear();
  const format = nameFormat();
  const seasons = [0, 6].map((month) => Date.UTC(year, month) / 1000);
  const local = seasons.map((timestamp) => abbreviate(format, timestamp, localRules(timestamp)));
  return ['UTC', 'GMT', ...local].join('|').replaceAll('+', '\\+');
}

function translate(format: string, seen: Set<string>): string {
  return format.replace(/%[-_0^#]*\d*(?:O(?=[dmyHIMSwUWV]))?(.?)|\s+|[^\w%]/gs, (text, letter: string | undefined) => {
    if (letter === undefined) return /\s/.test(text) ? '\\s+' : `\\${text}`;
    if (letter === '%') return letter;
    const shorthand = SHORTHANDS[letter];
    if (shorthand) return translate(shorthand, seen);
    const field = letter === 'Z' ? zoneNames() : FIELDS[letter];
    if (letter === '') throw valueError(`stray % in format '${format}'`);
    if (!field) throw valueError(`'${letter}' is a bad directive in format '${format}'`);
    if (seen.has(letter)) throw unsupported(`a strptime format that reads %${letter} twice`);
    seen.add(letter);
    return `(?<${letter}>${field})`;
  });
}

const patterns = new LRUCache<string, RegExp>({
  max: 100,
  memoMethod: (format) => new RegExp(`^${translate(format, new Set())}`, 'i'),
});

/** Matches the start of a text, with a group for each directive, named by its letter. */
export function patternFor(format: string): RegExp {
  return patterns.memo(format);
}
