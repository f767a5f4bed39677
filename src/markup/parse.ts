import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { contextOf, holdsJavaScript } from '../runtime/html/contexts.js';
import { boundNames } from './bound-names.js';
import { type BracePlace, type BuildOptions, TreeBuilder } from './builder.js';
import { expressionFinder, readInterpolation } from './embedded.js';
import { CannotFold } from './folding.js';
import { claimedTags, isSpeltAsFunction } from './function-tags.js';
import { tokenize } from './tokenizer.js';
import type { Node } from './tree.js';
import { looksLikeXml } from './xml.js';

export type SingleBraces = 'bound' | 'always' | 'never';

export interface ParseOptions extends Omit<BuildOptions, 'singleBraceAt' | 'namesFunction'> {
  readonly singleBraces: SingleBraces;
  /** Sees as much of the tree as could be built, since what it finds there may be why the rest could not. */
  readonly inspect?: (tree: readonly Node[]) => void;
}

/** Without `isXml`, as in a tool that sees one file alone, a file that only XML's rules can read is read by those. */
export function parseMarkup(given: Source, options: ParseOptions): Node[] {
  const source = { ...given, deepest: options.deepest };
  try {
    return inspected(buildWithFunctions(source, options), options);
  } catch (error) {
    if (options.isXml !== undefined || !(error instanceof PhmlError)) throw error;
    const asXml = buildWithFunctions(source, { ...options, isXml: true });
    if (asXml.error || !looksLikeXml(asXml.root)) throw error;
    return inspected(asXml, options);
  }
}

function inspected({ root, error }: Built, { inspect }: ParseOptions): Node[] {
  inspect?.(root);
  if (error) throw error;
  return root;
}

/** Whether `<Button>` is HTML depends on the Python, so a file whose Python claims such a tag is read again. */
function buildWithFunctions(source: Source, options: ParseOptions): Built {
  const candidates = new Set<string>();
  const noting = (isFunction: boolean) => (tag: string) => {
    if (isSpeltAsFunction(tag)) candidates.add(tag);
    return isFunction && candidates.has(tag);
  };
  const survey = buildWithBraces(source, options, noting(false));
  // Read as HTML, `<Link></Link>` is an error, which may have stopped the survey short of the Python.
  const further = survey.error && candidates.size > 0 ? buildWithBraces(source, options, noting(true)).root : [];
  const claimed = candidates.size > 0 ? claimedTags(source, [...survey.root, ...further], candidates) : candidates;
  return claimed.size > 0 ? buildWithBraces(source, options, (tag) => claimed.has(tag)) : survey;
}

function buildWithBraces(source: Source, options: ParseOptions, namesFunction: BuildOptions['namesFunction']): Built {
  const build = (singleBraceAt: BuildOptions['singleBraceAt']) =>
    buildTree(source, { ...options, namesFunction, singleBraceAt });
  const isAlways = options.singleBraces === 'always';
  return options.singleBraces === 'bound'
    ? buildWithBoundBraces(source, build)
    : build((offset) => (isAlways ? readInterpolation(source, offset, '}') : undefined));
}

/** As much of the tree as could be built, and what stopped it. */
interface Built {
  readonly root: Node[];
  readonly error?: PhmlError;
}

function buildTree(source: Source, options: BuildOptions): Built {
  const builder = new TreeBuilder(source, options);
  try {
    tokenize(source, builder);
    builder.finish();
    return { root: builder.root };
  } catch (error) {
    if (error instanceof CannotFold) return buildTree(source, { ...options, folds: false });
    if (error instanceof PhmlError) return { root: builder.root, error };
    throw error;
  }
}

/** Whether `{name}` is Python depends on names that may be bound further down, so a file that has one is read twice. */
function buildWithBoundBraces(source: Source, build: (singleBraceAt: BuildOptions['singleBraceAt']) => Built): Built {
  const candidates = new Set<string>();
  const survey = build((offset, where) => void candidates.add(leadingName(source, offset, where)));
  candidates.delete('');
  const bound = candidates.size > 0 ? boundNames(source, survey.root) : candidates;
  if (![...candidates].some((name) => bound.has(name))) return survey;

  const findExpression = expressionFinder(source);
  return build((offset, where) => (bound.has(leadingName(source, offset, where)) ? findExpression(offset) : undefined));
}

const LEADING_NAME = /\{\s*([\p{ID_Start}_]\p{ID_Continue}*)/uy;

/** The name after the brace at `offset`. Empty if there is none, or if braces there belong to another language. */
function leadingName(source: Source, offset: number, { attributeName, isInCode }: BracePlace): string {
  if (isInCode || (attributeName !== undefined && holdsJavaScript(contextOf(attributeName, '')))) return '';
  LEADING_NAME.lastIndex = offset;
  return LEADING_NAME.exec(source.text)?.[1]?.normalize('NFKC') ?? '';
}
