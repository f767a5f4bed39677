// The functions of `math` that the inexact statistics are made from, on JavaScript's numbers.

import { makeFloat } from '../../python/model/numbers.js';
import { call } from '../../python/protocols/call.js';
import { members as math } from '../math/index.js';
import { real } from '../math/real.js';

const mathFunction =
  (name: string) =>
  (...args: unknown[]): number =>
    real(call(math[name], args));

export const fsum = mathFunction('fsum');
export const sumprod = mathFunction('sumprod');
export const log = mathFunction('log');
export const exp = (x: number): number => mathFunction('exp')(makeFloat(x));
