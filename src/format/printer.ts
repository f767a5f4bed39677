import type { Source } from '../errors/source.js';
import { type Element, htmlName, type Node } from '../markup/tree.js';
import type { Appearance, Flow } from './appearance.js';
import { contentEnd, type Gap, isOpenEnded, type Run, Runs } from './items.js';
import { movedBlock, paddedCode } from './python.js';
import { type Spacing, spacingsOf } from './spacing.js';
import { endTag, startTag } from './tags.js';

/** Writes a tree back as source. All but whitespace is copied from the file. */
export class Printer {
  readonly #runs: Runs;

  constructor(
    private readonly source: Source,
    private readonly appearance: Appearance,
    private readonly unit: string,
  ) {
    this.#runs = new Runs(source, appearance);
  }

  file(tree: readonly Node[]): string {
    const { items, gaps } = this.#runs.of(tree);
    const flows = items.map((item) => this.appearance.flowOf(item));
    const fixed = gaps.map((gap, index) => (isTrimmedWithCare(items, index) ? { ...gap, isFixed: true } : gap));
    const spacings = spacingsOf(fixed, flows, false);
    // What comes before a file is not known, so its first gap can go only if a block follows.
    const startsWithBlock = flows.find((flow) => flow === 'block' || flow === 'inline') === 'block';
    spacings[0] = startsWithBlock ? 'none' : 'as-written';
    return this.#run({ items, gaps }, spacings, '', '');
  }

  /** `outer` is the indent of what closes the run. */
  #run({ items, gaps }: Run, spacings: readonly Spacing[], inner: string, outer: string): string {
    return spacings
      .map((spacing, index) => {
        const item = items[index];
        return whitespace(spacing, gaps[index], item ? inner : outer) + (item ? this.#node(item, inner) : '');
      })
      .join('');
  }

  #node(node: Node, indent: string): string {
    if (node.type === 'element') return this.#element(node, indent);
    const written = this.source.text.slice(node.start, node.end);
    if (node.type !== 'interpolation' || node.code.start - node.start === 1) return written;
    return `{{${paddedCode(this.source, node.code, indent + this.unit, indent)}}}`;
  }

  #element(element: Element, indent: string): string {
    const { source } = this;
    const start = element.raw
      ? source.text.slice(element.start, element.end)
      : startTag(source, element, indent + this.unit, indent);
    return start + this.#content(element, indent) + endTag(source, element);
  }

  #content(element: Element, indent: string): string {
    const { appearance, source } = this;
    const inner = indent + this.unit;
    const span = { start: element.end, end: contentEnd(element) };
    if (element.kind === 'python') return movedBlock(source, span, inner, indent);
    if (this.#runs.isKept(element)) return source.text.slice(span.start, span.end);

    const run = this.#runs.of(element.children, element);
    const isDrawing = appearance.isDrawing(element);
    const flows = run.items.map((item): Flow => (isDrawing && htmlName(item) ? 'block' : appearance.flowOf(item)));
    const spacings = spacingsOf(run.gaps, flows, appearance.hasBlockEdges(element));
    // The parent writes that gap, as it knows what comes next.
    if (isOpenEnded(element)) spacings[spacings.length - 1] = 'none';
    return this.#run(run, spacings, inner, indent);
  }
}

function whitespace(spacing: Spacing, gap: Gap | undefined, indent: string): string {
  if (spacing === 'as-written') return gap?.written ?? '';
  if (spacing === 'line') return `\n${indent}`;
  if (spacing === 'blank-line') return `\n\n${indent}`;
  return spacing === 'space' ? ' ' : '';
}

/** A component loses the line ends around its text but keeps the spaces, so there the two are not alike. */
function isTrimmedWithCare(items: readonly Node[], gap: number): boolean {
  const isOutside = (node: Node | undefined) =>
    !node || (node.type === 'element' && (node.kind === 'python' || /^(?:style|script)$/.test(htmlName(node) ?? '')));
  const [before, after] = [items[gap - 1], items[gap]];
  return (before?.type === 'text' && isOutside(after)) || (after?.type === 'text' && isOutside(before));
}
