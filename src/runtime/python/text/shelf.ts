// What a render knows of the very long strings that it keeps coming back to, however many they are.
import { type Allowance, activeAllowance } from '../allowance.js';

export interface Measured {
  text: string;
  /** The index, in code points, of each surrogate pair. */
  pairs: number[];
  uses: number;
}

/** Below this many units, measuring again costs about as much as the shelf. */
const VERY_LONG = 1024;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const SAMPLES = 16;
/** Each string with the same mark may take a whole comparison to tell apart. */
const MOST_ALIKE = 8;
/** The characters that a shelf may keep from being collected, as a multiple of `limits.size`. */
const ROOM = 8;

interface Shelf {
  readonly byMark: Map<number, Measured[]>;
  characters: number;
}

const shelves = new WeakMap<Allowance, Shelf>();

/** A hash of a few units. As the key of a `Map`, the string itself would be read whole. */
function markOf(text: string): number {
  const { length } = text;
  let mark = length;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const spread = text.charCodeAt(Math.floor((length * sample) / SAMPLES));
    mark =
      (Math.imul(mark, 31) +
        spread +
        Math.imul(text.charCodeAt(sample), 7) +
        Math.imul(text.charCodeAt(length - 1 - sample), 127)) |
      0;
  }
  return mark;
}

function activeShelf(): Shelf {
  const allowance = activeAllowance();
  let shelf = shelves.get(allowance);
  if (!shelf || shelf.characters > ROOM * allowance.size) {
    shelf = { byMark: new Map(), characters: 0 };
    shelves.set(allowance, shelf);
  }
  return shelf;
}

/** Most strings never come back, so at first sight only the mark is kept. */
export function shelved(text: string, measure: (text: string) => Measured): Measured {
  if (text.length < VERY_LONG) return measure(text);
  // V8 keeps Latin-1 in one byte each, and so answers for it without reading it. Such text alone starts no shelf.
  if (!shelves.has(activeAllowance()) && !BEYOND_LATIN_1.test(text)) return measure(text);
  const [shelf, mark] = [activeShelf(), markOf(text)];
  const alike = shelf.byMark.get(mark);
  const known = alike?.find((entry) => entry.text === text);
  if (known) return known;
  const entry = measure(text);
  shelf.byMark.set(mark, alike ? [entry, ...alike.slice(0, MOST_ALIKE - 1)] : []);
  shelf.characters += alike ? text.length : VERY_LONG;
  return entry;
}
