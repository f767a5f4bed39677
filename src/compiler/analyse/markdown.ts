import { PhmlError } from '../../errors/phml-error.js';
import { meaningOf } from '../../markup/directives.js';
import { type Attribute, type Element, isWhitespace } from '../../markup/tree.js';
import { constantOf } from '../../python/syntax/constant.js';
import { Failure } from '../../runtime/failure.js';
import type { Content, Markdown, MarkdownInput, Tag } from '../template.js';
import type { Analysis } from './analysis.js';
import { analyseAttribute } from './attributes.js';
import type { Directed } from './directives.js';
import { analyseTag } from './tag.js';

const INPUTS = new Set(['src', 'text', 'extras', 'configs']);

type Inputs = ReadonlyMap<string, MarkdownInput>;

/** A `<Markdown>` becomes an `<article>`, and so takes part in everything that an element does. */
export function analyseMarkdown(directed: Directed, analysis: Analysis): Tag {
  const { element } = directed;
  const inputs = new Map<string, MarkdownInput>();
  const attributes = directed.attributes.filter((attribute) => {
    const name = meaningOf(attribute.name, element.kind).name.toLowerCase();
    if (!INPUTS.has(name)) return true;
    if (inputs.has(name)) throw analysis.error(attribute, 'INVALID_MARKDOWN', `<Markdown> has ${name} twice`);
    inputs.set(name, inputOf(attribute, element, analysis));
    return false;
  });

  const article: Element = { ...element, kind: 'html', name: 'article', children: [], endTag: undefined };
  const tag = analyseTag({ ...directed, element: article, attributes }, analysis, false);
  try {
    return { ...tag, written: undefined, children: [contentOf(element, inputs, analysis)] };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new PhmlError(error.code, error.message, [{ source: analysis.source, offset: element.start }], error.cause);
  }
}

function inputOf(written: Attribute, element: Element, analysis: Analysis): MarkdownInput {
  const attribute = analyseAttribute(written, element, analysis);
  if (attribute.kind === 'bound' || attribute.kind === 'interpolated') return attribute;
  if (attribute.kind === 'literal' && attribute.value !== undefined) return attribute.value;
  throw analysis.error(written, 'INVALID_MARKDOWN', `${written.name} needs a value, as in ${written.name}="…"`);
}

/** Static markup if everything is known now, and otherwise a conversion for each render. */
function contentOf(element: Element, inputs: Inputs, analysis: Analysis): Content {
  const { origin, value } = subjectOf(element, inputs, analysis);
  const [extras, configs] = [inputs.get('extras'), inputs.get('configs')];
  const known = { extras: knownValue(extras), configs: knownValue(configs) };
  const { markdown } = analysis.file;
  if (typeof value === 'string' && known.extras !== undefined && known.configs !== undefined) {
    return { kind: 'markup', html: markdown.convert({ origin, value, ...known }) };
  }
  // A misspelt extra is reported now, rather than on the day that its branch is taken.
  markdown.check(known);
  return { kind: 'markdown', start: element.start, origin, value, extras, configs };
}

function subjectOf(element: Element, inputs: Inputs, { source, file }: Analysis): Pick<Markdown, 'origin' | 'value'> {
  const [src, text] = [inputs.get('src'), inputs.get('text')];
  const hasContent = !element.children.every(isWhitespace);
  if ([src !== undefined, text !== undefined, hasContent].filter(Boolean).length > 1) {
    throw new Failure('INVALID_MARKDOWN', '<Markdown> takes only one of src, text and content between its tags');
  }
  if (text !== undefined) return { origin: 'user', value: text };
  if (typeof src === 'string') return { origin: 'author', value: file.markdown.read(src) };
  if (src) return { origin: 'path', value: src };
  if (!element.endTag) throw new Failure('INVALID_MARKDOWN', '<Markdown> needs src, text or content between its tags');
  return { origin: 'author', value: dedent(source.text.slice(element.end, element.endTag.start)) };
}

/** Null for an input that is left out, and undefined for one that only a render can tell. */
function knownValue(input: MarkdownInput | undefined): unknown {
  if (typeof input !== 'object') return input ?? null;
  return input.kind === 'bound' ? constantOf(input.value) : undefined;
}

/** Takes off the indent that all lines share. Text on the line of the start tag has none to go by. */
function dedent(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const indentOf = (line: string) => line.search(/[^ \t]|$/);
  const shared = rest.reduce(
    (least, line) => (/[^ \t]/.test(line) ? Math.min(least, indentOf(line)) : least),
    Infinity,
  );
  return [first.slice(indentOf(first)), ...rest.map((line) => line.slice(shared))].join('\n');
}
