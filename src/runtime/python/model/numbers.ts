import { PyObject, type PyType, unwrap } from './object.js';
import { floatType } from './types.js';

/** Python makes a bigint only beyond the safe range, but the host may pass a small bigint or a huge whole number. */
export type Int = number | bigint;
export type Float = number | WholeFloat;

/** A float such as `2.0`, which as a plain number would be an int. */
export class WholeFloat extends PyObject {
  constructor(readonly value: number) {
    super();
  }

  get type(): PyType {
    return floatType;
  }

  override toJs(): number {
    return this.value;
  }
}

export function makeFloat(value: number): Float {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

export function makeInt(value: bigint): Int {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

/** The value of an int or bool: a number if it is safe, otherwise a bigint. Undefined for any other type. */
export function asInt(value: unknown): Int | undefined {
  const native = unwrap(value);
  // Adding zero turns JavaScript's -0 into the int 0.
  if (typeof native === 'number') return Number.isSafeInteger(native) ? native + 0 : hugeInt(native);
  if (typeof native === 'boolean') return Number(native);
  return typeof native === 'bigint' ? makeInt(native) : undefined;
}

function hugeInt(value: number): bigint | undefined {
  return Number.isInteger(value) ? BigInt(value) : undefined;
}

/** The value of a float. Undefined for any other type, ints included. */
export function asFloat(value: unknown): number | undefined {
  const native = unwrap(value);
  if (native instanceof WholeFloat) return native.value;
  return typeof native === 'number' && !Number.isInteger(native) ? native : undefined;
}
