import { isOnlyWhitespace, isProlog, withDoctype } from './html/text.js';
import { flattened } from './python/text/building.js';

/**
 * Why some output is held apart from what came before it:
 * - `whole`: it may yet be dropped or moved, so none of it is final until it ends;
 * - `loop`: likewise, and nothing reads it before it ends, so it can be spilled;
 * - `blank`: it is dropped if it is only whitespace, as a fill is for its slot's fallback;
 * - `newline`: a browser drops the newline after `<pre>`, so if it starts with one it needs two.
 */
export type HoldKind = 'whole' | 'loop' | 'blank' | 'newline';

interface Hold {
  readonly kind: HoldKind;
  before: string;
  /** The start of what was output during it. */
  spilled: string;
  /** Whether enough has been seen to decide, so that what follows passes straight through. */
  isSettled: boolean;
}

/**
 * Adding to a string makes a tree of pieces, several times the size of its text. Flattening it every so many
 * characters lets the pieces die young, which spares the collector, and bounds the memory of a long page.
 */
const CHUNK = 2 ** 15;

/** Generated code builds the page in a local string, `out`. This keeps the parts that have left that string. */
export class Output {
  /** How long `out` may grow before the page is past its limit. */
  room: number;
  readonly #chunk: number;
  #ready = '';
  #hasBegun = false;
  #isXml = false;
  readonly #holds: Hold[] = [];

  constructor(
    limit: number,
    private readonly isStreaming: boolean,
    isTimed: boolean,
  ) {
    this.#chunk = isTimed ? -1 : CHUNK;
    this.room = limit;
  }

  /** How long `out` may grow before it is checked and spilled. A render that is timed is checked at every chance. */
  get chunk(): number {
    return Math.min(this.room, this.#chunk);
  }

  /** Sets the output so far aside. Like the methods that follow, it gives the new `out`. */
  hold(out: string, kind: HoldKind): string {
    this.#holds.push({ kind, before: out, spilled: '', isSettled: false });
    this.room -= out.length;
    return '';
  }

  /** Ends the last hold, keeping what was output during it. */
  keep(out: string): string {
    const hold = this.#holds.at(-1);
    return this.drop() + (hold ? settled(hold, out) : out);
  }

  /** Ends the last hold, without what was output during it. */
  drop(): string {
    const hold = this.#holds.pop();
    if (!hold) return '';
    this.room += hold.before.length + hold.spilled.length;
    return hold.before;
  }

  /** Flattens a long `out`, and moves what it can out of it. */
  spill(out: string): string {
    if (out.length <= CHUNK) return out;
    const hold = this.#holds.at(-1);
    if (this.#holds.some(({ kind }) => kind === 'whole')) return out;
    flattened(out);
    if (hold?.kind !== 'loop' || hold.isSettled) return this.commit(out, false);
    hold.spilled += out;
    this.room -= out.length;
    return '';
  }

  isBlank(out: string): boolean {
    return !this.#holds.at(-1)?.isSettled && isOnlyWhitespace(out);
  }

  /** Adds HTML that must stay even if what is being output is dropped, and must not make a blank fill count. */
  insert(html: string, out: string): string {
    const hold = this.#holds.find(({ kind, isSettled }) => kind !== 'newline' && !isSettled);
    if (!hold) return out + html;
    hold.before += html;
    this.room -= html.length;
    return out;
  }

  /** How many holds are open. */
  get level(): number {
    return this.#holds.length;
  }

  /** How much has been output since the hold that brought it to this level. */
  lengthSince(level: number, out: string): number {
    return this.#holds.slice(level).reduce((length, { before }) => length + before.length, out.length);
  }

  /** The output, made ready for an `<html>` to follow. */
  withDoctype(out: string): string {
    return this.#hasBegun || !this.#holds.every(({ before }) => isProlog(before)) ? out : withDoctype(out);
  }

  /** The output with `<?xml ?>` at its very start, once. Where that is too late, it is SVG in an HTML page, and stays. */
  withDeclaration(out: string, declaration: string): string {
    if (this.#isXml) return out;
    this.#isXml = !this.#hasBegun && this.#holds.length === 0 && isProlog(out);
    return this.#isXml ? declaration + out.trimStart() : out + declaration;
  }

  /** Called before each wait, when a stream sends what it can. */
  offer(out: string): string {
    return this.isStreaming ? this.commit(out, false) : out;
  }

  /** Moves what is final to where `take` finds it. `force` makes everything final. */
  commit(out: string, force: boolean): string {
    if (this.#holds.length === 0 && (force || this.#hasBegun)) {
      this.#hasBegun = true;
      this.#ready += out;
      this.room -= out.length;
      return '';
    }
    const pieces = [...this.#holds.map(({ before }) => before), out];
    for (const [index, hold] of [...this.#holds.entries()].reverse()) {
      const held = pieces[index + 1] ?? '';
      if (!force && !canSettle(hold, held)) continue;
      pieces.splice(index, 2, pieces[index] + settled(hold, held), '');
      hold.spilled = '';
      hold.isSettled = true;
    }
    // Nothing is final while a doctype may yet have to go before it.
    this.#hasBegun ||= force || !isProlog(pieces[0] ?? '');
    if (this.#hasBegun) this.#ready += pieces.splice(0, 1, '').join('');
    const rest = pieces.pop() ?? '';
    for (const [index, hold] of this.#holds.entries()) hold.before = pieces[index] ?? '';
    this.room -= out.length - rest.length;
    return rest;
  }

  /** Whether any of the page is final. */
  get hasBegun(): boolean {
    return this.#hasBegun;
  }

  take(): string {
    const ready = this.#ready;
    this.#ready = '';
    return ready;
  }
}

function canSettle({ kind, isSettled }: Hold, held: string): boolean {
  return isSettled || (kind === 'blank' ? !isOnlyWhitespace(held) : kind === 'newline' && held !== '');
}

function settled({ kind, spilled, isSettled }: Hold, held: string): string {
  return kind === 'newline' && !isSettled && held.startsWith('\n') ? `\n${held}` : spilled + held;
}
