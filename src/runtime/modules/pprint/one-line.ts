import { append } from '../../python/allowance.js';
import { mergeSort } from '../../python/collections/merge-sort.js';
import { isLess } from '../../python/collections/ordering.js';
import { PyTypeError, unlessRaised } from '../../python/model/exceptions.js';
import type { PyType } from '../../python/model/object.js';
import { tupleType } from '../../python/model/tuple.js';
import { dictType, intType, listType, typeName, typeOf } from '../../python/model/types.js';
import { idOf } from '../../python/objects/identity.js';
import { toList, unpack } from '../../python/protocols/iteration.js';
import { format, repr } from '../../python/protocols/text.js';
import { length } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { joinTexts } from '../../python/text/building.js';
import { codePointLength } from '../../python/text/code-points.js';

export interface Style {
  readonly indent: number;
  readonly width: number;
  readonly depth: number;
  readonly isCompact: boolean;
  readonly sortsDicts: boolean;
  readonly groupsDigits: boolean;
}

/** The class whose `__repr__` a value has. */
export function shownAs(value: unknown): PyType | undefined {
  return typeOf(value).mro.find(({ members }) => members.has('__repr__'));
}

/** Values that have no order go by the names of their types. */
export function precedes(left: unknown, right: unknown): boolean {
  const answer = unlessRaised(PyTypeError, () => isLess(left, right));
  if (answer !== undefined) return answer === true;
  const [leftType, rightType] = [repr(typeOf(left)), repr(typeOf(right))];
  return leftType === rightType ? idOf(left) < idOf(right) : leftType < rightType;
}

export function entriesOf(dict: unknown, isSorted: boolean, method = 'items'): (readonly unknown[])[] {
  const entries = toList(callMethod(dict, method)).map((entry) => unpack(entry, 2));
  return isSorted ? mergeSort(entries, ([left], [right]) => precedes(left, right)) : entries;
}

export const recursionOn = (value: unknown) => `<Recursion on ${typeName(value)} with id=${idOf(value)}>`;

/** What a list or a tuple ends with. */
export const closerOf = (value: unknown) => (shownAs(value) === listType ? ']' : length(value) === 1 ? ',)' : ')');

/** A repr with its dicts sorted and its depth cut. */
export class OneLine {
  /** The containers around the value that is being shown. */
  readonly around = new Set<unknown>();

  constructor(readonly style: Style) {}

  whole(value: unknown, level: number): string {
    return joinTexts(this.#pieces(value, level), '', (piece) => piece);
  }

  /** Undefined if it is longer than `room`. Stopping there keeps deep data from being read once for each level. */
  within(value: unknown, level: number, room: number): string | undefined {
    const pieces: string[] = [];
    for (const piece of this.#pieces(value, level)) {
      room -= codePointLength(piece);
      if (room < 0) return undefined;
      append(pieces, piece);
    }
    return joinTexts(pieces, '', (piece) => piece);
  }

  *#pieces(value: unknown, level: number): Generator<string> {
    const type = shownAs(value);
    if (type !== dictType && type !== listType && type !== tupleType) {
      yield type === intType && this.style.groupsDigits ? format(value, '_d') : repr(value);
      return;
    }
    const [opener, closer] = type === dictType ? ['{', '}'] : [type === listType ? '[' : '(', closerOf(value)];
    if (level >= this.style.depth && length(value) > 0) yield `${opener}...${closer}`;
    else if (this.around.has(value)) yield recursionOn(value);
    else {
      yield opener;
      yield* this.#contents(value, level + 1);
      yield closer;
    }
  }

  *#contents(container: unknown, level: number): Generator<string> {
    const isDict = shownAs(container) === dictType;
    const rows = isDict ? entriesOf(container, this.style.sortsDicts) : toList(container).map((item) => [item]);
    this.around.add(container);
    try {
      for (const [index, row] of rows.entries()) {
        if (index > 0) yield ', ';
        yield* this.#pieces(row[0], level);
        if (!isDict) continue;
        yield ': ';
        yield* this.#pieces(row[1], level);
      }
    } finally {
      this.around.delete(container);
    }
  }
}
