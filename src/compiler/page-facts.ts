import { mayBeHtml } from '../markup/elements.js';
import { type Content, type Dialect, LAYOUT, type Tag, type Template } from './template.js';
import { descendants, isUnseen } from './walk.js';

// What can be told of a page from its file and the components that it uses.

export type TemplateOf = (component: string, dialect?: Dialect) => Template;

/** Whether a file outputs a whole document, itself or through a component, and so takes no layout. */
export function isDocument(template: Template, templateOf: TemplateOf): boolean {
  const outermost = reachable(template, templateOf, ({ kind }) => kind !== 'tag');
  return outermost.some(
    ([{ hasDoctype }, contents]) =>
      hasDoctype || contents.some((content) => isTag(content) && content.part === 'document'),
  );
}

/** Whether a file's output starts with `<?xml ?>`. SVG in a component has one too, but is meant for an HTML page. */
export function declaresXml(template: Template, templateOf: TemplateOf, seen = new Set<Template>()): boolean {
  const first = template.body.find((content) => content.kind === 'declaration' || !isUnseen(content));
  if (first?.kind !== 'component' || seen.has(template)) return first?.kind === 'declaration';
  const callee = templateOf(first.name, first.dialect);
  const isDrawing = callee.body.some((content) => isTag(content) && content.name === 'svg');
  return !isDrawing && declaresXml(callee, templateOf, seen.add(template));
}

/** Whether a layout is XML, or puts nothing of HTML around its page. */
export function mayWrapXml(layout: Template, templateOf: TemplateOf): boolean {
  const isHtml = (content: Content) => {
    if (content.kind === 'tag') return mayBeHtml(content.name.toLowerCase());
    return !isUnseen(content) && !['chain', 'component', 'slot'].includes(content.kind);
  };
  const outermost = reachable(layout, templateOf, ({ kind }) => kind !== 'tag');
  return (
    declaresXml(layout, templateOf) ||
    outermost.every(([{ hasDoctype }, contents]) => !hasDoctype && !contents.some(isHtml))
  );
}

/** Whether anything has to be moved: a style, a script, or a head that is not simply the only one. */
export function needsAssembly(template: Template, templateOf: TemplateOf): boolean {
  const files = reachable(template, templateOf);
  const tags = files.flatMap(([, contents]) => contents.filter(isTag));
  const places = tags.filter(
    ({ part, children }) => isHead(part) || (part === 'document' && !children.some(isOwnHead)),
  );
  const isPlainHead = (tag: Tag) =>
    (tag.part !== 'head' || template.body.includes(tag)) &&
    descendants(tag.children).every(({ kind }) => kind !== 'slot' && kind !== 'component');
  return (
    places.length > 1 ||
    (template.sheets.length > 0 && tags.some(({ enclosure }) => enclosure === 'shadow-root')) ||
    tags.some((tag) => tag.part === 'style' || tag.part === 'script' || (isHead(tag.part) && !isPlainHead(tag)))
  );
}

export function choosesLayout({ assigns }: Template): boolean {
  return assigns.has(LAYOUT);
}

export function slotsOf({ body }: Template): string[] {
  return [...new Set(descendants(body).flatMap((content) => (content.kind === 'slot' ? [content.name] : [])))];
}

function reachable(
  start: Template,
  templateOf: TemplateOf,
  enters?: (content: Content) => boolean,
): [Template, Content[]][] {
  const templates = new Set([start]);
  const found: [Template, Content[]][] = [];
  for (const template of templates) {
    const contents = descendants(template.body, enters);
    for (const content of contents)
      if (content.kind === 'component') templates.add(templateOf(content.name, content.dialect));
    found.push([template, contents]);
  }
  return found;
}

const isTag = (content: Content): content is Tag => content.kind === 'tag';
const isHead = (part: Tag['part']) => part === 'head' || part === 'own-head';
const isOwnHead = (content: Content) => isTag(content) && content.part === 'own-head';
