import { typeError, valueError } from '../model/exceptions.js';
import { asFloat, asInt, makeFloat } from '../model/numbers.js';
import { Instance, unwrap } from '../model/object.js';
import { bytesType, isInstance } from '../model/types.js';
import { intToFloat } from '../numbers/conversions.js';
import { add } from '../operators.js';
import { call } from '../protocols/call.js';
import { iterate } from '../protocols/iteration.js';
import { isTrue } from '../protocols/truth.js';
import { cursorOver } from './cursors.js';

/** Whether some item has this truth. It reads no further than the first that does. */
export function hasTruth(iterable: unknown, truth: boolean): boolean {
  for (const item of iterate(iterable)) if (isTrue(item) === truth) return true;
  return false;
}

/** `min` or `max`. Of equal items, the first wins. */
export function extreme(name: string, beats: (challenger: unknown, best: unknown) => boolean) {
  return (args: unknown[], key: unknown, fallback: unknown): unknown => {
    if (args.length === 0) throw typeError(`${name} expected at least 1 argument, got 0`);
    if (args.length > 1 && fallback !== undefined) {
      throw typeError(`Cannot specify a default for ${name}() with multiple positional arguments`);
    }
    let best = fallback;
    let bestRank: unknown;
    for (const item of args.length > 1 ? args : iterate(args[0])) {
      const rank = (key == null ? item : call(key, [item])) ?? null;
      if (bestRank !== undefined && !beats(rank, bestRank)) continue;
      best = item ?? null;
      bestRank = rank;
    }
    if (best === undefined) throw valueError(`${name}() iterable argument is empty`);
    return best;
  };
}

/**
 * CPython adds machine ints while it can, then floats with compensation, then anything. It never goes back a
 * stage, and the stage decides how floats round.
 */
export function sum(iterable: unknown, start: unknown = 0): unknown {
  const items = cursorOver(iterable);
  if (typeof unwrap(start) === 'string') throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
  if (isInstance(start, bytesType)) throw typeError("sum() can't sum bytes [use b''.join(seq) instead]");
  let total = start;
  while (isMachineInt(total)) {
    const step = items.next();
    if (step.done) return total;
    total = add(total, step.value);
  }
  const float = asExactFloat(total);
  return float === undefined ? addRest(total, items) : sumFloats(float, items);
}

function isMachineInt(value: unknown): boolean {
  return Number.isSafeInteger(value) || (typeof value === 'bigint' && BigInt.asIntN(64, value) === value);
}

function asExactFloat(value: unknown): number | undefined {
  return value instanceof Instance ? undefined : asFloat(value);
}

/** Neumaier's summation, which keeps aside what each addition rounds away. */
function sumFloats(start: number, items: Iterator<unknown>): unknown {
  let total = start;
  let lost = 0;
  const settle = () => makeFloat(lost !== 0 && Number.isFinite(lost) ? total + lost : total);
  for (let step = items.next(); !step.done; step = items.next()) {
    const term = asExactFloat(step.value) ?? intAsFloat(step.value);
    if (term === undefined) return addRest(add(settle(), step.value), items);
    const rounded = total + term;
    lost += Math.abs(total) >= Math.abs(term) ? total - rounded + term : term - rounded + total;
    total = rounded;
  }
  return settle();
}

function intAsFloat(value: unknown): number | undefined {
  const int = asInt(value);
  return int === undefined ? undefined : intToFloat(int);
}

function addRest(start: unknown, items: Iterator<unknown>): unknown {
  let total = start;
  for (let step = items.next(); !step.done; step = items.next()) total = add(total, step.value);
  return total;
}
