// Most of a very large file is plain HTML, which is output as it is. A quick scan finds runs of it, so that they need
// no tokens and no nodes. It takes only what is beyond doubt, and leaves all else to the tokenizer.

import { HOLDS_HTML, isOnlyHtml, isStandard, isVoid, mayOmitEndTag, stayingOpenAt, words } from './elements.js';
import type { Span } from './tree.js';

/** Elements that the page may move, that are checked, or that hold something other than HTML. */
const NOTICED = words(`html head body title base meta link script style noscript template textarea
  math xmp iframe noembed noframes plaintext`);

const SPACE = String.raw`[ \t\n]`;
const VALUE = String.raw`"(?!&)[^"{<@]*"|'(?!&)[^'{<@]*'|[\w.#%-]+(?=${SPACE}|>)`;
const ATTRIBUTE = String.raw`${SPACE}+(?!py-|v-|slot\b)[a-z][\w:.-]*(?:=(?:${VALUE}))?`;
const NAME = '[a-z][a-z0-9]*';
/** Text, and then a comment, an end tag or a start tag. */
const STEP = new RegExp(`([^<{]*)(?:<!--[^{>]*-->|</(${NAME})>|<(${NAME})(?:${ATTRIBUTE}){0,100}${SPACE}*(/?)>)`, 'iy');

/** Whole siblings. One more plain element stands on each side, so that their neighbours see what they saw before. */
export interface Run extends Span {
  /** The lower-case name of the first, which may end the element before it. */
  readonly name: string;
}

export interface Place {
  readonly isForeign: boolean;
  /** The lower-case names of the open elements that a start tag here may end. */
  readonly open: readonly string[];
  /** How much deeper elements may nest. */
  readonly room: number;
}

/** Thrown on meeting what needs the elements that have been folded. The file is then read again without folding. */
export class CannotFold extends Error {}

/** The children of one element, as far as a scan has come. */
class Siblings {
  #count = 0;
  #second: Omit<Run, 'end'> | undefined;
  #lastStart = 0;
  #lastWhole = 0;
  /** An end tag further on may claim this `<p>`, so it must stay a node. */
  #openParagraph = Number.POSITIVE_INFINITY;

  begin(start: number, name: string): void {
    if (++this.#count === 2) this.#second = { start, name };
    this.#lastStart = start;
  }

  end(isOpenParagraph: boolean): void {
    this.#lastWhole = this.#lastStart;
    if (isOpenParagraph) this.#openParagraph = this.#lastStart;
  }

  get run(): Run | undefined {
    const end = Math.min(this.#lastWhole, this.#openParagraph);
    return this.#second && end > this.#second.start
      ? { start: this.#second.start, end, name: this.#second.name }
      : undefined;
  }
}

export class RunFinder {
  /** The runs of the last scan, at every depth, by where they start. */
  readonly runs = new Map<number, Run>();
  /** Where the last scan stopped. Nothing is scanned twice. */
  reached = 0;
  /** The lower-case form of each name that is plain, and an empty string for any other. */
  readonly #names = new Map<string, string>();

  constructor(
    private readonly text: string,
    private readonly isHtml: (tag: string) => boolean,
  ) {}

  /** From a start tag on, for as long as the markup is plain and its parent is open. */
  scan(offset: number, place: Place): void {
    this.runs.clear();
    const open = [...place.open];
    const floor = open.length;
    const levels = [new Siblings()];
    let foreignFrom = place.isForeign ? 0 : Number.POSITIVE_INFINITY;

    for (this.reached = STEP.lastIndex = offset; ; this.reached = STEP.lastIndex) {
      const step = STEP.exec(this.text);
      if (!step) break;
      const { 1: text = '', 2: closed, 3: opened, 4: slash } = step;
      const written = closed ?? opened;
      if (written === undefined) continue;
      const name = this.#plainName(written);
      const isInForeign = open.length >= foreignFrom;
      if (name === '' || (isInForeign && (isOnlyHtml(name) || HOLDS_HTML.has(name)))) break;
      const isForeign = isInForeign || name === 'svg';
      const isEmpty = isForeign ? slash === '/' : isVoid(name);
      const ended = closed ? endedByEndTag(open, name) : isForeign ? open.length : stayingOpenAt(open, name);
      if (ended < floor || (slash && !isEmpty) || open.length - floor >= place.room) break;

      while (open.length > ended) {
        this.#keep(levels.pop());
        levels.at(-1)?.end(open.pop() === 'p' && !(closed && open.length === ended));
      }
      if (open.length < foreignFrom) foreignFrom = Number.POSITIVE_INFINITY;
      if (closed) continue;
      levels.at(-1)?.begin(this.reached + text.length, name);
      if (isEmpty) levels.at(-1)?.end(false);
      else {
        levels.push(new Siblings());
        open.push(name);
        if (isForeign) foreignFrom = Math.min(foreignFrom, open.length);
      }
    }
    for (const level of levels) this.#keep(level);
  }

  #keep(siblings: Siblings | undefined): void {
    const run = siblings?.run;
    if (run) this.runs.set(run.start, run);
  }

  #plainName(written: string): string {
    let name = this.#names.get(written);
    if (name === undefined) {
      const lower = written.toLowerCase();
      // `<Button>` gets a warning.
      const isPlain =
        isStandard(lower) && !NOTICED.has(lower) && !/^[A-Z].*[a-z]/.test(written) && this.isHtml(written);
      name = isPlain ? lower : '';
      this.#names.set(written, name);
    }
    return name;
  }
}

/** Which of the open elements an end tag belongs to, if those within that may all omit theirs. Otherwise -1. */
function endedByEndTag(open: readonly string[], name: string): number {
  const index = open.findLastIndex((one) => one === name || !mayOmitEndTag(one));
  return open[index] === name ? index : -1;
}
