import { meaningOf } from '../../markup/directives.js';
import { isVoid, PREFORMATTED } from '../../markup/elements.js';
import { type Element, isWhitespace, type Span } from '../../markup/tree.js';
import type { Attribute, Content, Tag } from '../template.js';
import type { Analysis } from './analysis.js';
import { analyseAttribute } from './attributes.js';
import type { Directed } from './directives.js';
import { isClientTemplate } from './native-tags.js';
import { enclosureOf, METADATA, partOf, withImpliedHead } from './page-parts.js';
import { mayShowWhitespace } from './whitespace.js';

export function analyseTag(directed: Directed, analysis: Analysis, isFollowedByTag: boolean): Tag {
  const { element } = directed;
  const textOf = ({ start, end }: Span) => analysis.source.text.slice(start, end);
  const name = element.name.toLowerCase();
  const analysed = directed.attributes.map((attribute) => analyseAttribute(attribute, element, analysis));
  const attributes = withScoping(name === 'meta' ? declaringUtf8(analysed) : analysed, element, analysis);
  const css = analysis.file.scoping?.sheets.get(element);

  const isEmpty = element.isForeign || element.raw === 'inherited' ? element.isSelfClosing : isVoid(name);
  const isSelfClosing = element.isSelfClosing && isEmpty;
  const isAsWritten =
    attributes.length === element.attributes.length &&
    element.attributes.every((written, index) => {
      const attribute = attributes[index];
      return attribute?.kind === 'literal' && attribute.written === textOf(written);
    });
  const isPreformatted =
    analysis.surroundings.isPreformatted || PREFORMATTED.has(name) || attributes.some(mayShowWhitespace);

  // An end tag that the author left out is needed as soon as something else may come next.
  const needsEndTag = !isEmpty && !isVoid(name) && (element.isSelfClosing || !isFollowedByTag);
  const part = partOf(element, analysis);
  const isXml = analysis.surroundings.isXml === true && name !== 'html';
  const isInClientTemplate = analysis.surroundings.isInClientTemplate || isClientTemplate(element);
  const children: Content[] =
    css === undefined
      ? analysis.within({ isPreformatted, isXml, isInClientTemplate, parent: name }).content(element.children, true)
      : [{ kind: 'markup', html: css }];
  return {
    kind: 'tag',
    start: element.start,
    name: element.name,
    written: isAsWritten && isSelfClosing === element.isSelfClosing ? textOf(element) : undefined,
    attributes,
    isSelfClosing,
    isRaw: element.raw !== undefined,
    isXml,
    isPreformatted,
    part,
    enclosure: enclosureOf(element, children),
    data: scriptData(directed, analysis),
    children: part === 'document' ? withImpliedHead(children) : children,
    endTag: element.endTag ? textOf(element.endTag) : needsEndTag ? `</${element.name}>` : '',
  };
}

function withScoping(
  attributes: readonly Attribute[],
  element: Element,
  { file: { scoping }, surroundings: { isXml } }: Analysis,
): readonly Attribute[] {
  const name = element.name.toLowerCase();
  if (scoping?.sheets.has(element))
    return attributes.filter((one) => one.kind !== 'literal' || one.name.toLowerCase() !== 'scoped');
  if (!scoping || name === 'head' || METADATA.has(name)) return attributes;
  const written = isXml ? `${scoping.attribute}=""` : scoping.attribute;
  return [...attributes, { kind: 'literal', start: element.start, name: scoping.attribute, value: undefined, written }];
}

/** Output is UTF-8 whatever the file was, so a `<meta>` that names a charset must name that one. */
function declaringUtf8(attributes: readonly Attribute[]): Attribute[] {
  const isContentType = attributes.some(
    (one) => one.kind === 'literal' && /^http-equiv\W+content-type/i.test(one.written),
  );
  return attributes.map((attribute) => {
    if (attribute.kind !== 'literal') return attribute;
    const name = attribute.name.toLowerCase();
    if (name !== 'charset' && !(isContentType && name === 'content')) return attribute;
    const written = attribute.written.replace(/(charset\s*=\s*["']?\s*)(?!utf-8\b)\w[\w:.-]*/i, '$1utf-8');
    if (written === attribute.written) return attribute;
    return {
      ...attribute,
      written,
      value: name === 'charset' ? 'utf-8' : attribute.value?.replace(/(charset\s*=).*/i, '$1utf-8'),
    };
  });
}

function scriptData({ element, directives }: Directed, analysis: Analysis): Tag['data'] {
  const [vars, json] = [directives.get('vars'), directives.get('json')];
  if (json && (vars || hasCode(element))) {
    throw analysis.error(
      json,
      'INVALID_DIRECTIVE',
      '@json is the whole body of its script, which can hold nothing else',
    );
  }
  const directive = vars ?? json;
  if (directive && element.attributes.some(({ name }) => meaningOf(name, 'html').name.toLowerCase() === 'src')) {
    const reason = `a browser ignores the body of a script that has src: give ${directive.name} a <script> of its own`;
    throw analysis.error(directive, 'INVALID_DIRECTIVE', reason);
  }
  if (json) return { kind: 'json', value: analysis.expression(json, 'data') };
  return vars && { kind: 'vars', value: analysis.expression(vars, 'data') };
}

function hasCode({ children }: Element): boolean {
  return children.some((child) => child.type !== 'raw' || !isWhitespace({ ...child, type: 'text' }));
}
