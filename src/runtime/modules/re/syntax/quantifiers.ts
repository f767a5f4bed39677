import { OverflowError, pythonError } from '../../../python/model/exceptions.js';
import type { Reader } from './reader.js';
import type { Node } from './tree.js';

type Bounds = readonly [min: number, max: number];

const SHORTHANDS = new Map<string, Bounds>([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);
const TOO_MANY = 2 ** 32 - 1;

/** Undefined if no quantifier is next. A brace that starts none is an ordinary character. */
export function readBounds(reader: Reader): Bounds | undefined {
  const start = reader.offset;
  const written = reader.take(/[?*+]|\{(?:\d+|\d*,\d*)\}/y);
  if (written.length <= 1) return SHORTHANDS.get(written);
  const [low, high = low] = written.slice(1, -1).split(',');
  if (Math.max(Number(low), Number(high)) >= TOO_MANY) {
    throw pythonError(OverflowError, 'the repetition number is too large');
  }
  const [min, max] = [Number(low), high ? Number(high) : Infinity];
  if (max < min) throw reader.error('min repeat greater than max repeat', start + 1);
  return [min, max];
}

/** Reads whether the quantifier is lazy or possessive. A possessive one never returns into a finished round. */
export function readRepeat(reader: Reader, body: Node, [min, max]: Bounds): Node {
  if (!reader.eat('+')) return { kind: 'repeat', min, max, isLazy: reader.eat('?'), body };
  return { kind: 'atomic', body: { kind: 'repeat', min, max, isLazy: false, body: { kind: 'atomic', body } } };
}
