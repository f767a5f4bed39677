import { IndexError, pythonError, typeError } from '../../python/model/exceptions.js';
import { typeName } from '../../python/model/types.js';
import { repr } from '../../python/protocols/text.js';
import { concatenate } from '../../python/text/building.js';
import type { Pattern } from './compiled.js';
import type { Found } from './matching/found.js';
import { CONTROL_ESCAPES, readCharacter, readGroupNumber } from './syntax/escapes.js';
import { isNumber, Reader } from './syntax/reader.js';

export function expectReplacement({ kind, isBytes }: Pattern, value: unknown): string {
  const text = kind.asText(value);
  if (text !== undefined) return text;
  throw typeError(`expected ${isBytes ? 'a bytes-like object' : 'str instance'}, ${typeName(value)} found`);
}

/** Gives the function that fills in a replacement such as `\2-\g<name>` for a match. */
export function compileTemplate(pattern: Pattern, template: unknown): (found: Found) => string {
  const text = expectReplacement(pattern, template);
  if (!text.includes('\\')) return () => text;
  const reader = new Reader(text, pattern.isBytes);
  const parts: (string | number)[] = [];
  while (reader.peek() !== '') parts.push(reader.take(/[^\\]+/y) || readEscape(reader, pattern));
  return (found) => {
    let filled = '';
    for (const part of parts) filled = concatenate(filled, typeof part === 'string' ? part : (found.text(part) ?? ''));
    return filled;
  };
}

/** Text, or the number of a group. */
function readEscape(reader: Reader, pattern: Pattern): string | number {
  const start = reader.offset;
  const token = reader.next();
  const group = token === '\\g' ? readBracketedGroup(reader, pattern) : readGroupNumber(reader, token);
  if (group !== undefined) {
    if (group <= pattern.groupCount) return group;
    throw reader.error(`invalid group reference ${group}`, start + (token === '\\g' ? 3 : 1));
  }
  if (/\d/.test(token)) return String.fromCharCode(readCharacter(reader, token));
  const control = CONTROL_ESCAPES.get(token);
  if (!control && /[a-zA-Z]/.test(token)) throw reader.error(`bad escape ${token}`, start);
  return control ?? token;
}

function readBracketedGroup(reader: Reader, { syntax }: Pattern): number {
  if (!reader.eat('<')) throw reader.error('missing <');
  const name = reader.groupName('>', true);
  const group = isNumber(name) ? Number(name) : syntax.names.get(name);
  if (group === undefined) throw pythonError(IndexError, `unknown group name ${repr(name)}`);
  return group;
}
