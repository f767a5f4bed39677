import type { Source } from '../../errors/source.js';
import { elementsWithPython } from '../../markup/bound-names.js';
import { interpolatedCode, statementsOf } from '../../markup/code.js';
import { findDirective, hasFlow, meaningOf } from '../../markup/directives.js';
import { words } from '../../markup/elements.js';
import { componentName } from '../../markup/tags.js';
import { type Attribute, type Element, htmlName, isWhitespace, type Node } from '../../markup/tree.js';
import { walk } from '../../python/syntax/walk.js';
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
  const changing = namesakes.size > 0 ? namesThatMayChange(source, tree, elements) : [];
  const areElements = [...namesakes].some((tag) => {
    if (!hasSlot && !tag.children.every((child) => child.type === 'comment' || isWhitespace(child))) return true;
    const constants = handedOnBy(tag, source).filter((name) => !changing.includes(name));
    return alwaysReaches(tree, namesakes, new Set(constants), source);
  });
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

/** Those in any statement that does more than read: `n -= 1`, `queue.pop()`. */
function namesThatMayChange(source: Source, tree: readonly Node[], elements: readonly Element[]): string[] {
  const statements = [...tree, ...elements.flatMap(({ children }) => children)].flatMap((node) => {
    if (node.type === 'interpolation') return interpolatedCode(source, node);
    return node.type === 'element' && node.kind === 'python' && !node.raw ? statementsOf(source, node) : [];
  });
  return statements.flatMap((statement) => {
    const nodes = walk(statement);
    const acts =
      statement.nodeType !== 'Expr' || nodes.some(({ nodeType }) => nodeType === 'Call' || nodeType === 'NamedExpr');
    return acts ? nodes.flatMap((node) => (node.nodeType === 'Name' ? node.id : [])) : [];
  });
}

/** The props that a tag passes on by their own name, as in `:size="size"`. */
function handedOnBy({ attributes }: Element, source: Source): string[] {
  const isHandedOn = (attribute: Attribute) => attribute.name === `:${codeOf(attribute, source)}`;
  return attributes.filter(isHandedOn).map(({ name }) => name.slice(1));
}

function codeOf({ value }: Attribute, { text }: Source): string {
  return value ? text.slice(value.start, value.end).trim() : '';
}
