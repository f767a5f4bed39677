import './brace-format.js';
import './bytes.js';
import './hex.js';
import './letter-case.js';
import './predicates.js';
import './str.js';
import './translate.js';
import { functions } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { bytesType, strType, typeName } from '../model/types.js';
import { asStr, expectInt, expectStr } from '../protocols/expect.js';
import { ascii, format, repr } from '../protocols/text.js';
import { codePointAt, codePointLength } from './code-points.js';
import { defineConcatenation } from './concatenate.js';
import { defineJustifying } from './justify.js';
import { bytesKind, strKind, type TextKind } from './kinds.js';
import { bytesConversions, type Conversions, strConversions } from './percent-conversions.js';
import { definePercentFormat } from './percent-format.js';
import { defineSearching } from './search.js';
import { defineSplitting } from './split.js';
import { defineStripping } from './strip.js';

function defineSharedMethods<Value>(kind: TextKind<Value>, conversions: Conversions): void {
  defineConcatenation(kind);
  defineSearching(kind);
  defineSplitting(kind);
  defineStripping(kind);
  defineJustifying(kind);
  definePercentFormat(kind, conversions);
}

defineSharedMethods(strKind, strConversions);
defineSharedMethods(bytesKind, bytesConversions);

function chr(value: unknown): string {
  const code = expectInt(value);
  if (code < 0 || code > 0x10ffff) throw valueError('chr() arg not in range(0x110000)');
  return String.fromCodePoint(Number(code));
}

function ord(value: unknown): number {
  const text = asStr(value) ?? bytesKind.asText(value);
  if (text === undefined) throw typeError(`ord() expected string of length 1, but ${typeName(value)} found`);
  const size = codePointLength(text);
  if (size !== 1) throw typeError(`ord() expected a character, but string of length ${size} found`);
  return codePointAt(text, 0);
}

export const builtins: Record<string, unknown> = {
  str: strType,
  bytes: bytesType,
  ...functions({
    'chr(i, /)': chr,
    'ord(character, /)': ord,
    'repr(obj, /)': repr,
    'ascii(obj, /)': ascii,
    'format(value, format_spec?, /)': (value, spec = '') => format(value, expectStr(spec, 'format() argument 2')),
  }),
};
