import type { Source } from '../errors/source.js';
import { parseMarkup, type SingleBraces } from '../markup/parse.js';
import type { Node } from '../markup/tree.js';
import type { Limits } from '../runtime/limits.js';
import type { ComponentCatalogue, MarkdownCompiler } from './analyse/analysis.js';
import { analyse } from './analyse/index.js';
import { explained } from './mistakes/explain.js';
import { refuseForeignMarkup } from './mistakes/markup.js';
import { refuseForeignPython } from './mistakes/python.js';
import type { Dialect, Role, Template } from './template.js';

// Compiling is parse, analyse, generate. It takes two steps, because a file's code depends on the analysis
// of the components that it uses, and they may use it in turn.

export { fragmentOf, idsOf } from './fragment.js';
export type { Linker, Usage } from './generate/generator.js';
export { generate } from './generate/index.js';
export { choosesLayout, declaresXml, isDocument, mayWrapXml, needsAssembly, slotsOf } from './page-facts.js';
export type { ComponentCatalogue, Dialect, MarkdownCompiler, Role, SingleBraces, Template };

export interface ReadOptions {
  readonly role: Role;
  readonly components: ComponentCatalogue;
  readonly markdown: MarkdownCompiler;
  readonly base: string;
  readonly singleBraces: SingleBraces;
  readonly limits: Limits;
  readonly dialect?: Dialect;
  /** Whether its plain HTML may be read as text, with no `Tag` for each element. */
  readonly folds?: boolean;
}

/** Each dialect as the parser takes it. */
export const IS_XML = { html: false, xml: true, either: undefined } as const;

export function parseTemplate(
  source: Source,
  { role, components, singleBraces, limits, dialect = 'html', folds }: Omit<ReadOptions, 'markdown' | 'base'>,
): Node[] {
  return parseMarkup(source, {
    singleBraces,
    isXml: IS_XML[dialect],
    folds,
    deepest: limits.nesting,
    inspect: (built) => refuseForeignMarkup(source, built, role),
    hasComponent: (name) => components.has(name),
  });
}

export function readTemplate(given: Source, options: ReadOptions, tree?: Node[]): Template {
  const source = { ...given, deepest: options.limits.nesting };
  const { role, components, markdown, base, dialect = 'html' } = options;
  try {
    const template = analyse(source, tree ?? parseTemplate(source, options), {
      role,
      components,
      markdown,
      base,
      dialect,
    });
    refuseForeignPython(template);
    return template;
  } catch (error) {
    throw explained(error);
  }
}
