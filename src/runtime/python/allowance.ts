/** `limits.size`. Whatever makes a value that can be much larger than its operands asks here first. */

import { Failure } from '../failure.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { Clock } from './clock.js';
import type { Int } from './model/numbers.js';
import { Task } from './model/task.js';

// What each counts for, where a character is 1. An item takes more memory, and the bits of an int take more time.
const ITEM = 8;
const BIT = 40;
const DIGIT = BIT * Math.log2(10);
/** V8's own limit on a bigint. */
const MOST_BITS = 2 ** 30;

/** How much may be made between two looks at the heap. */
const STRIDE = 2 ** 14;
// Garbage alone cannot do both: V8 collects it before it fills half of the room that is left.
const NEARLY_FULL = 0.75;
const LARGE_RISE = 0.25;

/** What one render may make, and has made. */
export class Allowance {
  steps = 0;
  untilLook = STRIDE;
  #lowestHeap = 1;
  /** The one that keeps the counts, which all the tasks of a render share. */
  readonly payer: Allowance;

  constructor(
    readonly size: number,
    /** How full the heap is, from 0 to 1. */
    private readonly heapShare: () => number,
    /** Undefined if there is no limit on time. */
    readonly clock: Clock | undefined,
    readonly task = new Task(),
    payer?: Allowance,
  ) {
    this.payer = payer ?? this;
  }

  /** `running` is the clock of a render that is waiting for this to return. */
  renewed(task: Task, running: Clock | undefined): Allowance {
    return new Allowance(this.size, this.heapShare, running ?? (this.clock && new Clock(this.clock.limit)), task);
  }

  sharedWith(task: Task): Allowance {
    return new Allowance(this.size, this.heapShare, this.clock, task, this.payer);
  }

  /** Values that are each within the limit can fill the heap together, and V8 would then end the process. */
  lookAtHeap(): void {
    this.untilLook = STRIDE;
    this.clock?.check();
    const share = this.heapShare();
    this.#lowestHeap = Math.min(this.#lowestHeap, share);
    if (!(share > NEARLY_FULL && share - this.#lowestHeap > LARGE_RISE)) return;
    this.#lowestHeap = 1;
    throw new Failure('LIMIT_EXCEEDED', 'the values made so far are each within limits.size, but nearly fill the heap');
  }
}

/** That of the code that is running. Whatever starts or resumes Python sets it, as renders take turns. */
let active = new Allowance(DEFAULT_LIMITS.size, () => 0, undefined);

export function activeAllowance(): Allowance {
  return active;
}

/** Gives the one that it replaces. */
export function activate(allowance: Allowance): Allowance {
  const outer = active;
  active = allowance;
  return outer;
}

/** For a promise that is awaited at once. Its reactions run back to back, so nothing comes between this and the awaiter. */
export function keepingAllowance<Value>(awaited: Value | PromiseLike<Value>): Promise<Value> {
  const allowance = active;
  allowance.clock?.mark();
  const restore = () => {
    activate(allowance);
    allowance.clock?.resume();
  };
  const promise = Promise.resolve(awaited);
  promise.then(restore, restore);
  return promise;
}

/** For each round of a loop, and each call of a function. */
export function checkTime(): void {
  active.clock?.check();
}

/** For loading and compiling, which only the first render pays for. */
export function offTheClock<Result>(step: () => Result): Result {
  const { clock } = active;
  clock?.mark();
  try {
    return step();
  } finally {
    clock?.skip();
  }
}

function spend(amount: number): void {
  const { payer } = active;
  payer.untilLook -= amount;
  if (payer.untilLook < 0) payer.lookAtHeap();
}

function tooLarge(what: string, weight: number, unit: string): Failure {
  const most = Math.floor(active.size / weight);
  return new Failure('LIMIT_EXCEEDED', `this ${what} past limits.size, which allows ${most} ${unit}`);
}

/** For a str or bytes, of which `added` characters are new. */
export function checkCharacters(length: number, added = length): void {
  if (length > active.size) throw tooLarge('text would grow', 1, 'characters');
  spend(added);
}

/** For a collection, of which `added` items are new. */
export function checkItems(length: Int, added = Number(length)): void {
  if (Number(length) * ITEM > active.size) throw tooLarge('collection would grow', ITEM, 'items');
  spend(added * ITEM);
}

/** For a collection that has just taken an item, which may be a long text that nothing has counted yet. */
export function checkAdded(length: number, item: unknown): void {
  checkItems(length, typeof item === 'string' ? 1 + (item.length >> 3) : 1);
}

export function checkBits(bits: number): void {
  if (bits * BIT > active.size) throw tooLarge('int would grow', BIT, 'bits');
  spend(bits >> 3);
}

export function checkDigits(digits: number): void {
  if (digits * DIGIT > active.size) throw tooLarge('Decimal would grow', DIGIT, 'digits');
  spend(digits >> 1);
}

/** For an int that has been made already. It does not count the bits, which would take as long as making them. */
export function checkedInt(value: bigint): bigint {
  const most = Math.min(Math.floor(active.size / BIT), MOST_BITS);
  if (BigInt.asIntN(most + 1, value) !== value) throw tooLarge('int would grow', BIT, 'bits');
  return value;
}

/** For each round that no data in memory stands behind: of a range, an iterator that computes its items, or a `while`. */
export function takeStep(): void {
  if (++active.payer.steps > active.size) throw tooManySteps();
  checkTime();
  spend(ITEM);
}

function tooManySteps(): Failure {
  // A `finally` block may still have to count.
  active.payer.steps = 0;
  return tooLarge('loop has taken the render', 1, 'steps of ranges, iterators and `while`');
}

/** `list.append`. */
export function append(list: unknown[], item: unknown): void {
  checkAdded(list.push(item), item);
}
