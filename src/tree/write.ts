import type { Root, RootContent } from 'hast';
import { toSource } from '../engine/decode.js';
import { withinStack } from '../engine/evaluate.js';
import { errorAt, PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import type { ParseOptions } from '../markup/parse.js';
import { firstDifference } from './compare.js';
import { type Context, topContext } from './context.js';
import { type Leaf, spellingOf, writeLeaf } from './leaves.js';
import { type Original, Output } from './output.js';
import { readTree } from './read.js';
import { type Step, stepsOf } from './steps.js';
import { freshTags, speltTags } from './tags.js';
import { isTagSpelling, validateTree } from './validate.js';

/** How much of the author's spelling is used: all that agrees with its node, what no neighbour can upset, or none. */
type Trust = 'all' | 'wary' | 'none';

/**
 * The source of a tree. A spelling can be right for its node and wrong beside a new neighbour, as `<li>` with no end
 * tag is, or be forged. So the source is read back, and is given out only if it says just what the tree says.
 */
export function writeTree(tree: Root, file: string, options: ParseOptions, original?: Original): Source {
  validateTree(tree, options.deepest, original?.source);
  const context = topContext(options);
  const steps = withinStack(original?.source ?? { file, text: '' }, () => stepsOf(tree, context));

  const attempt = (trust: Trust): Source | PhmlError => {
    const { text, marks, offsets } = write(steps, trust, new Output(original));
    const source = { file, text, ...(original && { origin: { source: original.source, marks } }) };
    try {
      const read = readTree({ ...source, ...toSource(file, source.text) }, options);
      const node = firstDifference(steps, stepsOf(read, context));
      if (node) return errorAt(source, offsets.get(node) ?? 0, 'INVALID_TREE', whyUnwritable(node));
      return text === original?.source.text ? original.source : source;
    } catch (error) {
      if (error instanceof PhmlError) return error;
      throw error;
    }
  };

  let result = attempt('all');
  if (result instanceof PhmlError) result = attempt('wary');
  if (result instanceof PhmlError) result = attempt('none');
  if (result instanceof PhmlError) throw result;
  return result;
}

function write(steps: readonly Step[], trust: Trust, output: Output): Output {
  const endTags: string[] = [];
  for (const { kind, node, context } of steps) {
    if (kind === 'leaf') output.node(node, leafSource(node, context, trust).split(/(?<=\n)/));
    else if (kind === 'close') output.endTag(endTags.pop() ?? '');
    else {
      const spelling = trust === 'none' ? undefined : node.data?.spelling;
      const { start, end } = isTagSpelling(spelling)
        ? speltTags(node, spelling, context, trust === 'wary')
        : // What XML would write is read the same way everywhere.
          freshTags(node, trust === 'none' ? { ...context, isXml: true } : context);
      output.node(node, start);
      endTags.push(end);
    }
  }
  return output;
}

/** What may join with a neighbour to make a tag, a reference or Python, or may depend on the names that are bound. */
const UNSTABLE = /<|\{|\\$|&(?!#x?$)#?\w*$/i;

function leafSource(leaf: Leaf, context: Context, trust: Trust): string {
  const spelt = trust === 'none' ? undefined : spellingOf(leaf, context);
  const isStable = () =>
    leaf.type === 'interpolation' ? spelt?.startsWith('{{') : leaf.type !== 'text' || !UNSTABLE.test(spelt ?? '');
  return spelt !== undefined && (trust === 'all' || isStable()) ? spelt : writeLeaf(leaf, context);
}

function whyUnwritable(node: RootContent): string {
  const reasons: Record<RootContent['type'], string> = {
    element: 'it cannot stand inside its parent or hold its children, or two of its properties are one attribute',
    text: 'it would end the element that holds it',
    comment: 'it holds what ends a comment, or stands where there can be only text',
    interpolation: 'its Python is not one whole piece, or it stands where Python is not read, as in <script> or @raw',
    doctype: 'it stands where there can be only text',
    verbatim: 'it is not CDATA, a processing instruction or the like. Use parse() to make nodes of HTML',
  };
  const what = node.type === 'element' ? `<${node.tagName}>` : `${node.type} node`;
  return `this ${what} cannot be written as source: ${reasons[node.type]}`;
}
