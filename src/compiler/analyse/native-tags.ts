import type { Source } from '../../errors/source.js';
import { elementsWithPython } from '../../markup/bound-names.js';
import { findDirective, hasFlow, meaningOf } from '../../markup/directives.js';
import { words } from '../../markup/elements.js';
import { componentName } from '../../markup/tags.js';
import { type Attribute, type Element, htmlName, isWhitespace, type Node } from '../../markup/tree.js';
import type { File } from './analysis.js';

// Web components share two spellings with phml: `<slot>`, and a custom element that is named as its file is.

const KEYWORDS = words('and or not in is None True False');

export function nativeTags(
  source: Source,
  tree: readonly Node[],
  file: Pick<File, 'role' | 'components'>,
): Set<Element> {
  const elements = elementsWithPython(tree);
  const slots = elements.filter(({ kind }) => kind === 'slot');
  const keepsSlotsApart = file.role === 'view' || slots.some(({ name }) => name === 'Slot');
  const inTemplates = keepsSlotsApart && slots.length > 0 ? elementsWithPython(elements.filter(isClientTemplate)) : [];
  const nativeSlots = inTemplates.filter(({ kind, name }) => kind === 'slot' && name === 'slot');

  const isNamesake = ({ kind, name }: Element) =>
    kind === 'component' && /^[a-z]/.test(name) && file.components.fileOf(componentName(name)) === source.file;
  const namesakes = new Set(file.role === 'component' ? elements.filter(isNamesake) : []);
  const hasSlot = new Set(nativeSlots).size < slots.length;
  const areElements = [...namesakes].some(
    (tag) =>
      (!hasSlot && !tag.children.every(isWhitespace)) ||
      alwaysReaches(tree, namesakes, handedOnBy(tag, source), source),
  );
  return new Set([...nativeSlots, ...(areElements ? namesakes : [])]);
}

/** A template that a script will look up. */
export function isClientTemplate(element: Element): boolean {
  return (
    htmlName(element) === 'template' &&
    element.attributes.some(({ name }) => meaningOf(name, 'html').name.toLowerCase() === 'id')
  );
}

/** As an ordinary element. One that was left void gets an end tag. */
export function asNative(element: Element): Element {
  return { ...element, kind: 'html', isSelfClosing: !element.endTag };
}

/** Whether nothing on the way to one of these tags could stop a recursion. `constants` are the same in each round. */
function alwaysReaches(
  nodes: readonly Node[],
  tags: ReadonlySet<Element>,
  constants: ReadonlySet<string>,
  source: Source,
): boolean {
  const isConstant = (attribute: Attribute | undefined) => {
    if (!attribute || meaningOf(attribute.name, 'component').kind === 'literal') return false;
    // A call counts as a name that varies.
    const names =
      codeOf(attribute, source)
        .replace(/'[^']*'|"[^"]*"|\.\w+/g, '')
        .match(/[\p{ID_Start}_]\p{ID_Continue}*|\(/gu) ?? [];
    return names.every((name) => constants.has(name) || KEYWORDS.has(name));
  };
  const isFixed = (attribute: Attribute) =>
    isConstant(attribute) ||
    (meaningOf(attribute.name, 'component').kind === 'literal' &&
      !attribute.value?.parts.some(({ type }) => type !== 'text'));
  const reaches = (element: Element) => {
    if (findDirective(element, 'for') || element.kind === 'slot') return false;
    // Another component shows its fill or not, going by what it is given.
    const mayHide = element.kind === 'component' && !element.attributes.every(isFixed);
    return tags.has(element) || (!mayHide && alwaysReaches(element.children, tags, constants, source));
  };

  let haveAllBranches = false;
  return nodes.some((node) => {
    if (node.type !== 'element') return false;
    const isReached = reaches(node);
    if (!hasFlow(node) || isConstant(findDirective(node, 'if'))) return isReached;
    haveAllBranches = isReached && (haveAllBranches || findDirective(node, 'if') !== undefined);
    return haveAllBranches && findDirective(node, 'else') !== undefined;
  });
}

/** The props that a tag passes on unchanged, as in `:size="size"`. */
function handedOnBy({ attributes }: Element, source: Source): Set<string> {
  const isHandedOn = (attribute: Attribute) => attribute.name === `:${codeOf(attribute, source)}`;
  return new Set(attributes.filter(isHandedOn).map(({ name }) => name.slice(1)));
}

function codeOf({ value }: Attribute, { text }: Source): string {
  return value ? text.slice(value.start, value.end).trim() : '';
}
