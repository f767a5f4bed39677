import type { Source } from '../errors/source.js';
import { reserveToRead } from '../heap.js';
import { isVoid } from '../markup/elements.js';
import { type Element, htmlName, isWhitespace, type Node } from '../markup/tree.js';
import type { Appearance } from './appearance.js';
import { mayRenderNothing } from './emptiness.js';

/** Whitespace as it is written. */
export interface Gap {
  readonly written: string;
  /** It belongs to something that shows it. */
  readonly isFixed: boolean;
  /** It may change, but not come or go, even where a line ends. */
  readonly isPinned?: boolean;
}

/** Some siblings, with their text cut into words. There is a gap, perhaps empty, before each item and after the last. */
export interface Run {
  readonly items: Node[];
  readonly gaps: Gap[];
}

/** What is in braces stays whole, since with another `singleBraces` it is Python. */
const SPACE_OR_WORD = /([ \t\n\f\r]+)|(?:\{[^{}]*\}|[^ \t\n\f\r])+/g;
const NO_GAP: Gap = { written: '', isFixed: false };

export class Runs {
  readonly #known = new Map<readonly Node[], Run>();

  constructor(
    private readonly source: Source,
    private readonly appearance: Appearance,
  ) {}

  /** The top level of a file has no `parent`. */
  of(nodes: readonly Node[], parent?: Element): Run {
    const run = this.#known.get(nodes) ?? keepingEmptiness(this.#cut(nodes), nodes, parent);
    this.#known.set(nodes, run);
    return run;
  }

  /** Whether the element's content is copied as it is. */
  isKept(element: Element): boolean {
    return element.raw === 'self' || element.kind === 'markdown' || this.appearance.isPreformatted(element);
  }

  #cut(nodes: readonly Node[]): Run {
    const run: Run = { items: [], gaps: [NO_GAP] };
    const add = (item: Node, after: Gap) => {
      run.items.push(item);
      run.gaps.push(after);
    };
    for (const node of nodes) {
      if (node.type !== 'text') {
        add(node, node.type === 'element' ? this.#gapEnding(node) : NO_GAP);
        continue;
      }
      const text = this.source.text.slice(node.start, node.end);
      reserveToRead('words', text, this.source);
      for (const { 0: value, 1: space, index } of text.matchAll(SPACE_OR_WORD)) {
        const start = node.start + index;
        if (!space) add({ type: 'text', value, start, end: start + value.length }, NO_GAP);
        else {
          const gap = run.gaps.pop() ?? NO_GAP;
          run.gaps.push({ ...gap, written: gap.written + space });
        }
      }
    }
    return run;
  }

  /** With no end tag, the whitespace at the end of an element is also the whitespace after it. */
  #gapEnding(element: Element): Gap {
    if (!isOpenEnded(element)) return NO_GAP;
    if (this.isKept(element) || element.children.length === 0) return { written: '', isFixed: true };
    const gap = this.of(element.children, element).gaps.at(-1) ?? NO_GAP;
    return this.appearance.mayShowEdges(element) ? pinned(gap) : gap;
  }
}

/** Where there may be nothing else, whitespace decides whether an element is `:empty`. */
function keepingEmptiness(run: Run, nodes: readonly Node[], parent: Element | undefined): Run {
  const name = parent && htmlName(parent);
  if (name === 'head' || !mayRenderNothing(nodes)) return run;
  // An element with whitespace at an edge is never empty, and may have more.
  const isPadded = name !== undefined && [nodes[0], nodes.at(-1)].some((node) => node && isWhitespace(node));
  return { ...run, gaps: run.gaps.map((gap) => (isPadded && gap.written === '' ? gap : pinned(gap))) };
}

function pinned(gap: Gap): Gap {
  return { ...gap, isPinned: true };
}

export function isOpenEnded(element: Element): boolean {
  if (element.endTag || element.isSelfClosing) return false;
  const name = htmlName(element);
  return name === undefined ? element.kind === 'fragment' : element.isForeign || !isVoid(name);
}

/** Where an element's content ends, whether or not it has an end tag. */
export function contentEnd(element: Element): number {
  if (element.endTag) return element.endTag.start;
  const last = element.children.at(-1);
  if (last?.type !== 'element') return (last ?? element).end;
  return last.endTag?.end ?? contentEnd(last);
}
