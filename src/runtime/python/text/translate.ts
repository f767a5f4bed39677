import { Dict } from '../collections/dict.js';
import { asMapping } from '../host/mapping.js';
import { define } from '../model/define.js';
import { LookupError, typeError, unlessRaised, valueError } from '../model/exceptions.js';
import { asInt } from '../model/numbers.js';
import { bytesType, dictType, strType, typeOf } from '../model/types.js';
import { asStr, expectStr } from '../protocols/expect.js';
import { getItem } from '../protocols/items.js';
import { concatenate } from './building.js';
import { codePointAt, codePointLength } from './code-points.js';
import { asBytes, expectBytes } from './kinds.js';

function translate(text: string, table: unknown): string {
  // Most characters are absent from a table, and raising KeyError for each would be slow.
  const plain = typeOf(table) === dictType ? asMapping(table) : undefined;
  let translated = '';
  for (const character of text) {
    const code = codePointAt(character, 0);
    const entry = plain ? plain.get(code) : unlessRaised(LookupError, () => getItem(table, code));
    translated = concatenate(translated, entry === undefined ? character : textOfEntry(entry));
  }
  return translated;
}

function textOfEntry(entry: unknown): string {
  const text = entry === null ? '' : asStr(entry);
  if (text !== undefined) return text;
  const code = asInt(entry);
  if (code === undefined) throw typeError('character mapping must return integer, None or str');
  if (code < 0 || code > 0x10ffff) throw valueError('character mapping must be in range(0x110000)');
  return String.fromCodePoint(Number(code));
}

function tableFromDict(dict: unknown): Dict {
  const mapping = typeOf(dict) === dictType ? asMapping(dict) : undefined;
  if (!mapping) throw typeError('if you give only one argument to maketrans it must be a dict');
  return new Dict(Array.from(mapping.entries(), ([key, value]) => [tableKey(key), value]));
}

function tableKey(key: unknown): unknown {
  if (asInt(key) !== undefined) return key;
  const character = asStr(key);
  if (character === undefined) throw typeError('keys in translate table must be strings or integers');
  if (codePointLength(character) !== 1) throw valueError('string keys in translate table must be of length 1');
  return codePointAt(character, 0);
}

function tableFromStrings(from: unknown, to: unknown, deleted: unknown = ''): Dict {
  const targets = codePointsOf(to, 'maketrans() argument 2');
  const removed = codePointsOf(deleted, 'maketrans() argument 3');
  const sources = codePointsOf(from, 'maketrans() argument 1');
  if (sources.length !== targets.length) throw valueError('the first two maketrans arguments must have equal length');
  const table = new Dict(sources.map((code, index) => [code, targets[index]]));
  for (const code of removed) table.set(code, null);
  return table;
}

function codePointsOf(value: unknown, what: string): number[] {
  return Array.from(expectStr(value, what), (character) => codePointAt(character, 0));
}

define(strType, asStr)
  .methods({ 'translate(table, /)': translate })
  .staticMethods({
    'maketrans(x, y?, z?, /)': (x, y, z) => (y === undefined ? tableFromDict(x) : tableFromStrings(x, y, z)),
  });

define(bytesType, asBytes)
  .methods({
    'translate(table, /, delete?)': (self, table, deleted) => {
      const targets = table === null ? undefined : expectBytes(table);
      if (targets && targets.length !== 256) throw valueError('translation table must be 256 characters long');
      const removed = new Set(deleted === undefined ? [] : expectBytes(deleted));
      return self.filter((byte) => !removed.has(byte)).map((byte) => targets?.[byte] ?? byte);
    },
  })
  .staticMethods({
    'maketrans(frm, to, /)': (from, to) => {
      const [sources, targets] = [expectBytes(from), expectBytes(to)];
      if (sources.length !== targets.length) throw valueError('maketrans arguments must have same length');
      return Uint8Array.from({ length: 256 }, (_, byte) => targets[sources.lastIndexOf(byte)] ?? byte);
    },
  });
