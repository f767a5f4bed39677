import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { meaningOf } from '../../markup/directives.js';
import { words } from '../../markup/elements.js';
import { type Element, findAttribute, htmlName, type Node } from '../../markup/tree.js';
import { contextOf, holdsJavaScript } from '../../runtime/html/contexts.js';
import type { Role } from '../template.js';
import { refuseDelimiters } from './delimiters.js';
import { refuseForeignDirective } from './directives.js';

const SHOWS_CODE = words('pre code kbd samp tt listing textarea');
/** A file that loads Vue, escapes something for it, or uses a directive that only a browser can follow. */
const USES_VUE = /<script\b[^<>]*\bvue\b|\bcreateApp\(|\bnew Vue\(|\sv-(?:model|on)\b|\s::[\w-]+=|\\\{\{/i;

interface Surroundings {
  readonly showsCode: boolean;
  readonly isForBrowser: boolean;
}

/** Refuses markup of other template languages, except where it is evidently text, or meant for the browser. */
export function refuseForeignMarkup(source: Source, tree: readonly Node[], role: Role): void {
  const visit = (node: Node, outer: Surroundings): void => {
    if (node.type === 'text' && !outer.showsCode) refuseDelimiters(source, node);
    if (node.type !== 'element' || node.raw) return;
    const name = htmlName(node) ?? '';
    const isClientTemplate = name === 'template' && findAttribute(node, 'id') !== undefined;
    const inner = {
      showsCode: outer.showsCode || isClientTemplate || SHOWS_CODE.has(name),
      isForBrowser: outer.isForBrowser || isClientTemplate || startsBrowserApp(source, node),
    };
    checkAttributes(source, node, { ...inner, showsCode: outer.showsCode });
    if (role !== 'view' && (name === 'title' || name === 'textarea')) refuseSlotAsText(source, node);
    for (const child of node.children) visit(child, inner);
  };
  const surroundings = { showsCode: false, isForBrowser: USES_VUE.test(source.text) };
  for (const node of tree) visit(node, surroundings);
}

function startsBrowserApp({ text }: Source, { attributes }: Element): boolean {
  return attributes.some(({ start, end }) =>
    /^(?:(?:v-(?:cloak|scope|pre)|x-data)(?:=|$)|id=["']?app["']?$)/.test(text.slice(start, end)),
  );
}

function checkAttributes(source: Source, { attributes, kind }: Element, surroundings: Surroundings): void {
  if (surroundings.showsCode) return;
  for (const attribute of attributes) {
    const { name, start, value } = attribute;
    const meaning = meaningOf(name, kind).kind;
    if (meaning === 'directive') continue;
    if (!surroundings.isForBrowser) refuseForeignDirective(source, attribute);
    refuseDelimiters(source, { start, end: start + name.length });
    // Scripts keep their own templates in `data-` attributes.
    if (meaning === 'bound' || /^data-/i.test(name) || holdsJavaScript(contextOf(name, ''))) continue;
    for (const part of value?.parts ?? []) if (part.type === 'text') refuseDelimiters(source, part);
  }
}

function refuseSlotAsText(source: Source, { name, children }: Element): void {
  for (const child of children) {
    const index = child.type === 'text' ? source.text.slice(child.start, child.end).search(/<[Ss]lot[\s/>]/) : -1;
    if (index < 0) continue;
    const reason = `<${name}> holds only text, so this is no slot: take a prop or a variable, as in <${name}>{{ text }}</${name}>. To show it as text, write &lt;Slot`;
    throw errorAt(source, child.start + index, 'INVALID_SLOT', reason);
  }
}
