/** The `%` operator: https://docs.python.org/3/library/stdtypes.html#printf-style-string-formatting */

import { owned } from '../collections/receivers.js';
import type { FormatSpec } from '../formatting/spec.js';
import { define } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { asInt } from '../model/numbers.js';
import { NotImplemented, unwrap } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { strType, typeOf } from '../model/types.js';
import { asStr, expectSize } from '../protocols/expect.js';
import { getItem } from '../protocols/items.js';
import { concatenate } from './building.js';
import { codePointAt, codePointLength } from './code-points.js';
import type { TextKind } from './kinds.js';
import { type Conversions, specOf } from './percent-conversions.js';

/** What follows the `%` and the key: flags, width, precision, and a length modifier that means nothing. */
const MODIFIERS = /([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?/y;

/** Hands out the right operand: a tuple's items in turn, a mapping's by key, or any other value once. */
class Operands {
  #queue: readonly unknown[];
  #taken = 0;

  constructor(
    private readonly operand: unknown,
    private readonly kind: Pick<TextKind<unknown>, 'type' | 'fromText'>,
  ) {
    const native = unwrap(operand);
    this.#queue = native instanceof Tuple ? native.items : [operand];
  }

  take(): unknown {
    if (this.#taken === this.#queue.length) throw typeError('not enough arguments for format string');
    return this.#queue[this.#taken++];
  }

  takeCount(): number {
    const count = asInt(this.take());
    if (count === undefined) throw typeError('* wants int');
    return expectSize(count);
  }

  /** Reads the key whose parenthesis is at `open`, and makes its value the next. Gives the offset after it. */
  select(template: string, open: number): number {
    if (!this.#isMapping()) throw typeError('format requires a mapping');
    const close = closingParenthesis(template, open);
    this.#queue = [getItem(this.operand, this.kind.fromText(template.slice(open + 1, close)))];
    this.#taken = 0;
    return close + 1;
  }

  finish(): void {
    if (this.#taken === this.#queue.length || this.#isMapping()) return;
    throw typeError(`not all arguments converted during ${this.kind.type === strType ? 'string' : 'bytes'} formatting`);
  }

  #isMapping(): boolean {
    const type = typeOf(this.operand);
    const isSequence = unwrap(this.operand) instanceof Tuple || asStr(this.operand) !== undefined;
    return !isSequence && !type.isSubtypeOf(this.kind.type) && type.lookup('__getitem__') !== undefined;
  }
}

function closingParenthesis(template: string, open: number): number {
  let depth = 0;
  for (let offset = open; offset < template.length; offset++) {
    if (template[offset] === '(') depth++;
    else if (template[offset] === ')' && --depth === 0) return offset;
  }
  throw valueError('incomplete format key');
}

/** Reads from just after a `%`. The last character of a directive is its type. */
function readDirective(template: string, start: number, operands: Operands): [spec: FormatSpec, last: number] {
  const from = template[start] === '(' ? operands.select(template, start) : start;
  MODIFIERS.lastIndex = from;
  const [modifiers = '', flags = '', widthText = '', precisionText] = MODIFIERS.exec(template) ?? [];
  const width = widthText === '*' ? operands.takeCount() : Number(widthText);
  if (width >= 2 ** 63) throw valueError('width too big');
  const precision = precisionText === '*' ? Math.max(0, operands.takeCount()) : Number(precisionText ?? -1);
  if (precision >= 2 ** 31) throw valueError('precision too big');
  const last = from + modifiers.length;
  if (last === template.length) throw valueError('incomplete format');
  return [specOf(template.charAt(last), flags, width, precision < 0 ? undefined : precision), last];
}

function interpolate(template: string, operands: Operands, conversions: Conversions): string {
  let output = '';
  let copied = 0;
  for (let percent = template.indexOf('%'); percent >= 0; percent = template.indexOf('%', copied)) {
    output += template.slice(copied, percent);
    if (template[percent + 1] === '%') {
      output = concatenate(output, '%');
      copied = percent + 2;
      continue;
    }
    const [spec, last] = readDirective(template, percent + 1, operands);
    const value = operands.take();
    const convert = conversions[spec.type];
    if (!convert) throw unknownType(template, last);
    output = concatenate(output, convert(value, spec));
    copied = last + 1;
  }
  operands.finish();
  return output + template.slice(copied);
}

function unknownType(template: string, offset: number): Error {
  const code = codePointAt(template, offset);
  const shown = code >= 0x1f && code <= 0x7e ? template[offset] : '?';
  const index = codePointLength(template.slice(0, offset));
  return valueError(`unsupported format character '${shown}' (0x${code.toString(16)}) at index ${index}`);
}

export function definePercentFormat<Value>(kind: TextKind<Value>, conversions: Conversions): void {
  const apply = (template: string, operand: unknown) =>
    kind.fromText(interpolate(template, new Operands(operand, kind), conversions));

  define(kind.type, owned(kind.asText)).methods({
    '__mod__(value, /)': ({ storage }, operand) => apply(storage, operand),
    '__rmod__(value, /)': ({ owner }, other) => {
      const template = kind.asText(other);
      return template === undefined ? NotImplemented : apply(template, owner);
    },
  });
}
