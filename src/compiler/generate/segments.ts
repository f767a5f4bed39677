import { Frame } from '../../python/frame.js';
import { block, type Js, lines } from '../../python/js.js';
import { UNPLACED } from '../../runtime/python/statements/exceptions.js';
import type { Content } from '../template.js';
import { partsOf } from '../walk.js';
import { closureOf } from './closure.js';
import { continueThrough, type Generator } from './generator.js';

// V8 does not optimise a function past a certain size, so long markup is cut into several. These count what is computed.
const PER_SEGMENT = 30;
const MOST_IN_ONE = PER_SEGMENT * 3;

/** Siblings in runs. A run that `isApart` gets a function of its own. */
export function segmentsOf(contents: readonly Content[]): { contents: readonly Content[]; isApart: boolean }[] {
  if (totalWeight(contents) <= MOST_IN_ONE) return [{ contents, isApart: false }];
  const segments = [];
  let run: Content[] = [];
  let weight = 0;
  for (const content of contents) {
    const isCutWithin = weightOf(content) > MOST_IN_ONE - PER_SEGMENT;
    if (isCutWithin || weight >= PER_SEGMENT) {
      segments.push({ contents: run, isApart: weight >= PER_SEGMENT / 2 });
      [run, weight] = [[], 0];
    }
    run.push(content);
    if (isCutWithin) segments.push({ contents: run.splice(0), isApart: false });
    else weight += weightOf(content);
  }
  return [...segments, { contents: run, isApart: false }];
}

/** The segment reports its own place, and is no link in the chain of templates. */
export function generateSegment(contents: readonly Content[], outer: Generator): Js {
  const { python } = outer;
  const frame = new Frame(python.unit, 'yield');
  const code = lines(outer.within({ python: python.within({ frame }) }).statements(contents), 'return out;');
  const call = `${closureOf(frame, 0, code, outer)}(out, undefined, depth)`;
  return block('const place = at;', `at = ${UNPLACED};`, continueThrough(call, frame.waits, python), 'at = place;');
}

const weights = new WeakMap<Content, number>();

function weightOf(content: Content): number {
  if (content.kind === 'text' || content.kind === 'markup') return 0;
  let weight = weights.get(content);
  if (weight === undefined) {
    const own = content.kind === 'tag' ? content.attributes.filter(({ kind }) => kind !== 'literal').length : 1;
    weight = own + totalWeight(partsOf(content).flat());
    weights.set(content, weight);
  }
  return weight;
}

function totalWeight(contents: readonly Content[]): number {
  return contents.reduce((total, content) => total + weightOf(content), 0);
}
