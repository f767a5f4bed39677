import { origins, PhmlError } from '../errors/phml-error.js';
import type { Element, Node } from '../markup/tree.js';

/** Each costs another compile of the file. */
const MOST_ERRORS = 100;

/** Runs a step, and gives the fault in the input that stopped it. */
export function faultOf(step: () => unknown): PhmlError | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    if (error instanceof PhmlError) return error;
    throw error;
  }
}

/**
 * The errors of a template. The compiler stops at the first, so the node at fault is cut out of the tree, leaving its
 * content, and the rest is compiled again. An error that a cut may have caused is not given.
 */
export function errorsIn(file: string, tree: Node[], compile: () => unknown): PhmlError[] {
  const errors: PhmlError[] = [];
  const cuts = new Cuts();
  while (errors.length < MOST_ERRORS) {
    const error = faultOf(compile);
    if (!error) break;
    const place = origins.get(error)?.places.find(({ source }) => source.file === file);
    const found = place && locate(tree, place.offset);
    if (!found) break;
    if (!cuts.mayHaveCaused(error, found.node)) errors.push(error);
    cuts.cut(found);
  }
  return errors;
}

interface Found {
  readonly node: Node;
  readonly siblings: Node[];
}

class Cuts {
  /** The nodes that have lost their parent, or the element before them. */
  readonly #orphans = new Set<Node>();
  readonly #kinds = new Set<Element['kind']>();

  cut({ node, siblings }: Found): void {
    const index = siblings.indexOf(node);
    if (node.type !== 'element') return void siblings.splice(index, 1);
    const next = siblings.slice(index + 1).find(({ type }) => type === 'element');
    const content = node.children.filter(({ type }) => type !== 'raw');
    for (const orphan of next ? [next, ...content] : content) this.#orphans.add(orphan);
    this.#kinds.add(node.kind);
    siblings.splice(index, 1, ...content);
  }

  mayHaveCaused({ code }: PhmlError, node: Node): boolean {
    // The block may have imported the tag.
    if (code === 'UNKNOWN_COMPONENT') return this.#kinds.has('python');
    return code === 'INVALID_DIRECTIVE' && this.#orphans.has(node);
  }
}

/** The interpolation in text at an offset, or else the element whose start tag or raw content is there. */
function locate(siblings: Node[], offset: number): Found | undefined {
  const node = siblings.findLast(({ start }) => start <= offset);
  if (node?.type !== 'element') return node?.type === 'interpolation' ? { node, siblings } : undefined;
  const isOwn = offset < node.end || node.children.every(({ type }) => type === 'raw');
  return isOwn ? { node, siblings } : locate(node.children, offset);
}
