import { type Content, LAYOUT, type Tag, type Template } from './template.js';
import { descendants } from './walk.js';

// What can be told of a page from its file and the components that it uses.

export type TemplateOf = (component: string) => Template;

/** Whether a file outputs a whole document, itself or through a component, and so takes no layout. */
export function isDocument(template: Template, templateOf: TemplateOf): boolean {
  const outermost = reachable(template, templateOf, ({ kind }) => kind !== 'tag');
  return outermost.some(
    ([{ hasDoctype }, contents]) =>
      hasDoctype || contents.some((content) => isTag(content) && content.part === 'document'),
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
    for (const content of contents) if (content.kind === 'component') templates.add(templateOf(content.name));
    found.push([template, contents]);
  }
  return found;
}

const isTag = (content: Content): content is Tag => content.kind === 'tag';
const isHead = (part: Tag['part']) => part === 'head' || part === 'own-head';
const isOwnHead = (content: Content) => isTag(content) && content.part === 'own-head';
