import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { TreeBuilder } from '../markup/builder.js';
import { parseMarkup, type SingleBraces } from '../markup/parse.js';
import { tokenize } from '../markup/tokenizer.js';
import { DEFAULT_LIMITS } from '../runtime/limits.js';
import { Appearance, type Surroundings, UNKNOWN } from './appearance.js';
import { Printer } from './printer.js';

export interface FormatOptions {
  /** A number of spaces, or the whitespace of one level. Default: 2. */
  readonly indent?: number | string;
  readonly singleBraces?: SingleBraces;
  /** What other files say about this one. Without it, whatever is given to a component stays as it is. */
  readonly surroundings?: Surroundings;
}

/** Lays a template out afresh. Only whitespace changes, and only where neither a browser nor Python can tell. */
export function formatSource(source: Source, options: FormatOptions = {}): string {
  const { indent = 2, singleBraces = 'bound', surroundings = UNKNOWN } = options;
  const { hasComponent } = surroundings;
  const tree = parseMarkup(source, { singleBraces, hasComponent, deepest: DEFAULT_LIMITS.nesting });
  if (surroundings.isPreformatted) return source.text;
  return new Printer(source, new Appearance(source, tree, surroundings), unitOf(indent)).file(tree);
}

/** The same for rendered HTML. If its tags do not balance, a browser's tree is not ours, so it is left as it is. */
export function indentHtml(html: string, indent: number | string): string {
  const unit = unitOf(indent);
  const source = { file: '<html>', text: html };
  const builder = new TreeBuilder(source, {
    isRaw: true,
    hasComponent: () => false,
    singleBraceAt: () => undefined,
    deepest: DEFAULT_LIMITS.nesting,
  });
  try {
    tokenize(source, builder);
    builder.finish();
  } catch (error) {
    if (error instanceof PhmlError) return html;
    throw error;
  }
  return new Printer(source, new Appearance(source, builder.root, UNKNOWN), unit).file(builder.root);
}

function unitOf(indent: number | string): string {
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= 10) return ' '.repeat(indent);
  throw new PhmlError('INVALID_OPTION', 'indent must be a whole number from 0 to 10, or a string of spaces or tabs');
}
