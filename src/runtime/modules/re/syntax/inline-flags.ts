import { unsupported } from '../../../failure.js';
import { valueError } from '../../../python/model/exceptions.js';
import { ALPHABETS, FLAG_LETTERS, Flag } from '../flags.js';
import type { Reader } from './reader.js';

/** Reads the rest of `(?i)`, which is global, or of `(?i-s:`, which starts a group. */
export function readInlineFlags(reader: Reader): { on: number; off: number; isGlobal: boolean } {
  const bad = (reason: string, offset?: number) => reader.error(`bad inline flags: ${reason}`, offset);
  const unexpected = (missing: string) => reader.error(/^\p{L}/u.test(reader.peek()) ? 'unknown flag' : missing);
  let on = 0;
  for (let flag = readFlag(reader); flag; flag = readFlag(reader)) {
    if (flag === Flag.LOCALE && !reader.isBytes) throw bad("cannot use 'L' flag with a str pattern");
    if (flag === Flag.UNICODE && reader.isBytes) throw bad("cannot use 'u' flag with a bytes pattern");
    if (flag & ALPHABETS && on & ALPHABETS & ~flag) throw bad("flags 'a', 'u' and 'L' are incompatible");
    on |= flag;
  }
  if (on & Flag.LOCALE) throw unsupported('re.LOCALE');
  if (reader.eat(')')) return { on, off: 0, isGlobal: true };
  let off = 0;
  if (reader.eat('-')) {
    for (let flag = readFlag(reader); flag; flag = readFlag(reader)) {
      if (flag & ALPHABETS) throw bad("cannot turn off flags 'a', 'u' and 'L'");
      off |= flag;
    }
    if (!off) throw unexpected('missing flag');
  }
  if (!reader.eat(':')) throw unexpected(off ? 'missing :' : 'missing -, : or )');
  if (on & off) throw bad('flag turned on and off', reader.offset - 1);
  return { on, off, isGlobal: false };
}

function readFlag(reader: Reader): number | undefined {
  return FLAG_LETTERS.get(reader.take(/[aiLumsx]/y));
}

/** A str pattern is Unicode unless it says otherwise. */
export function withAlphabet(flags: number, isBytes: boolean): number {
  return isBytes || flags & Flag.ASCII ? flags : flags | Flag.UNICODE;
}

export function checkFlags(flags: number, isBytes: boolean): void {
  if (flags & Flag.LOCALE && !isBytes) throw valueError('cannot use LOCALE flag with a str pattern');
  if (flags & Flag.UNICODE && isBytes) throw valueError('cannot use UNICODE flag with a bytes pattern');
  if (flags & Flag.UNICODE && flags & Flag.ASCII) throw valueError('ASCII and UNICODE flags are incompatible');
  if (flags & Flag.LOCALE) throw unsupported('re.LOCALE');
  if (flags & Flag.DEBUG) throw unsupported('re.DEBUG');
}
