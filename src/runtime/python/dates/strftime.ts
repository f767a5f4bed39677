// `strftime` as glibc has it in the C locale, with the directives that Python adds.

import { unsupported } from '../../failure.js';
import { checkCharacters } from '../allowance.js';
import { getAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { expectStr } from '../protocols/expect.js';
import { str } from '../protocols/text.js';
import { isoWeekOf, MONTHS, WEEKDAYS, weekdayOf } from './calendar.js';
import { localRules, offsetOf, offsetOnWall, type Zoned, zoneNameOf } from './offsets.js';
import { digits, isoOffset } from './text.js';
import { PyDate, PyDatetime } from './values.js';

const fromSunday = (date: PyDate) => (weekdayOf(date.days) + 1) % 7;
const isoWeek = (date: PyDate) => isoWeekOf(date.year, date.days);
const twelveHour = ({ time }: PyDatetime) => time.hour % 12 || 12;

const NUMBERS: Record<string, [read: (value: PyDatetime) => number, width: number, fill?: ' ']> = {
  C: [({ date }) => Math.floor(date.year / 100), 2],
  d: [({ date }) => date.day, 2],
  e: [({ date }) => date.day, 2, ' '],
  g: [({ date }) => isoWeek(date)[0] % 100, 2],
  G: [({ date }) => isoWeek(date)[0], 4],
  H: [({ time }) => time.hour, 2],
  I: [twelveHour, 2],
  j: [({ date }) => date.daysIntoYear + 1, 3],
  k: [({ time }) => time.hour, 2, ' '],
  l: [twelveHour, 2, ' '],
  m: [({ date }) => date.month, 2],
  M: [({ time }) => time.minute, 2],
  s: [({ seconds }) => seconds - offsetOnWall(localRules, seconds, 0), 1, ' '],
  S: [({ time }) => time.second, 2],
  u: [({ date }) => weekdayOf(date.days) + 1, 1],
  U: [({ date }) => Math.floor((date.daysIntoYear + 7 - fromSunday(date)) / 7), 2],
  V: [({ date }) => isoWeek(date)[1], 2],
  w: [({ date }) => fromSunday(date), 1],
  W: [({ date }) => Math.floor((date.daysIntoYear + 7 - weekdayOf(date.days)) / 7), 2],
  y: [({ date }) => date.year % 100, 2],
  Y: [({ date }) => date.year, 4],
};

const weekdayName = ({ date }: PyDatetime) => WEEKDAYS[weekdayOf(date.days)] ?? '';
const monthName = ({ date }: PyDatetime) => MONTHS[date.month - 1] ?? '';
const shortMonthName = (value: PyDatetime) => monthName(value).slice(0, 3);

const WORDS: Record<string, (value: PyDatetime) => string> = {
  a: (value) => weekdayName(value).slice(0, 3),
  A: weekdayName,
  b: shortMonthName,
  B: monthName,
  c: (value) => strftime(value, '%a %b %e %T %-Y'),
  D: (value) => strftime(value, '%m/%d/%y'),
  F: (value) => strftime(value, '%Y-%m-%d'),
  h: shortMonthName,
  n: () => '\n',
  p: ({ time }) => (time.hour < 12 ? 'AM' : 'PM'),
  P: ({ time }) => (time.hour < 12 ? 'am' : 'pm'),
  r: (value) => strftime(value, '%I:%M:%S %p'),
  R: (value) => strftime(value, '%H:%M'),
  t: () => '\t',
  T: (value) => strftime(value, '%H:%M:%S'),
  x: (value) => strftime(value, '%D'),
  X: (value) => strftime(value, '%T'),
  '%': () => '%',
};

const DIRECTIVE = /%(?::z|([-_0^#]*)(\d*)(?:E(?=[cCxXyY])|O(?=[bBhdeHImMSuUVwWy]))?(.))/gs;
/** Beyond this, what CPython gives depends on the size of its buffer. */
const WIDEST = 1024;
/** The day that a time is given. */
const NO_DATE = new PyDate(1900, 1, 1);

export function strftime(value: Zoned, format: string): string {
  const whole = value instanceof PyDatetime ? value : new PyDatetime(NO_DATE, value);
  let padding = 0;
  return format.replace(DIRECTIVE, (directive, flags: string, width: string, letter: string) => {
    if (directive === '%f') return digits(whole.time.microsecond, 6);
    if (directive === '%z' || directive === '%:z') return isoOffset(offsetOf(value), directive.slice(1, -1));
    if (directive === '%Z') return zoneNameOf(value) ?? '';
    if (Number(width) > WIDEST) throw unsupported(`a width above ${WIDEST} in strftime`);
    padding += Number(width);
    checkCharacters(padding, Number(width));
    return expand(whole, letter, flags, Number(width)) ?? directive;
  });
}

function expand(value: PyDatetime, letter: string, flags: string, width: number): string | undefined {
  const padding = flags.replace(/[#^]/g, '').at(-1);
  const number = NUMBERS[letter];
  if (number) {
    const [read, usualWidth, usualFill = '0'] = number;
    const fill = padding === undefined ? usualFill : padding === '0' ? '0' : ' ';
    return `${read(value)}`.padStart(Math.max(width, padding === '-' ? 0 : usualWidth), fill);
  }
  const word = WORDS[letter]?.(value);
  return word && inCase(word, letter, flags).padStart(width, padding === '0' ? '0' : ' ');
}

function inCase(word: string, letter: string, flags: string): string {
  const swaps = flags.includes('#');
  if (letter === 'P' || (swaps && letter === 'p')) return word.toLowerCase();
  return flags.includes('^') || (swaps && 'aAbBh'.includes(letter)) ? word.toUpperCase() : word;
}

/** `__format__`, through the methods of `self`, which a subclass may override. */
export function formatBySpec(self: unknown, spec: unknown): unknown {
  return expectStr(spec, '__format__() argument 1') === '' ? str(self) : call(getAttribute(self, 'strftime'), [spec]);
}
