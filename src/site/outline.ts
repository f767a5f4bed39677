import { decodeHTML } from 'entities/decode';
import type { Source } from '../errors/source.js';
import { statementsOf } from '../markup/code.js';
import { type Element, findAttribute, htmlName, type Node } from '../markup/tree.js';
import { constantOf } from '../python/syntax/constant.js';
import type { Statement } from '../python/syntax/nodes.js';

/** Only in a template can one lack an id, as its HTML is left as it is. */
export interface Heading {
  readonly level: number;
  readonly text: string;
  readonly id: string | undefined;
}

/** What `nav` knows of a page. */
export interface Outline {
  readonly meta: Readonly<Record<string, unknown>>;
  readonly title: string | undefined;
}

/** Of a template, without running it: the variables that it sets to literals, and a title that is written out. */
export function outlineOf(source: Source, tree: readonly Node[]): Outline {
  const elements = elementsIn(tree);
  const statements = elements.filter(({ kind }) => kind === 'python').flatMap((block) => statementsOf(source, block));
  const assigned = new Map(statements.flatMap(assignmentsOf));
  const meta = Object.fromEntries([...assigned].filter(([, value]) => value !== undefined));
  const textIn = (name: string) => {
    const element = elements.find((candidate) => htmlName(candidate) === name && !candidate.isForeign);
    return element && lineOf(element.children);
  };
  return { meta, title: typeof meta.title === 'string' ? meta.title : (textIn('title') ?? textIn('h1')) };
}

/** Those that are written out, and under no condition or loop. */
export function headingsIn(nodes: readonly Node[]): Heading[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element' || node.kind === 'loop' || htmlName(node) === 'template') return [];
    if (node.attributes.some(({ name }) => /^@(?:if|elif|else|for)$/i.test(name))) return [];
    const level = /^h([1-6])$/.exec(htmlName(node) ?? '')?.[1];
    if (level === undefined) return headingsIn(node.children);
    const [text, id] = [lineOf(node.children), lineOf(findAttribute(node, 'id')?.value?.parts ?? [])];
    return text === undefined ? [] : { level: Number(level), text, id };
  });
}

function lineOf(nodes: readonly Node[]): string | undefined {
  return textOf(nodes)?.replace(/\s+/g, ' ').trim() || undefined;
}

function elementsIn(nodes: readonly Node[]): Element[] {
  return nodes.flatMap((node) => (node.type === 'element' ? [node, ...elementsIn(node.children)] : []));
}

/** Undefined if any of it is computed. */
function textOf(nodes: readonly Node[]): string | undefined {
  const texts = nodes.map((node) => {
    if (node.type === 'interpolation') return undefined;
    if (node.type === 'element') return textOf(node.children);
    return node.type === 'text' ? decodeHTML(node.value) : '';
  });
  return texts.includes(undefined) ? undefined : texts.join('');
}

function assignmentsOf(statement: Statement): [string, unknown][] {
  if (statement.nodeType !== 'Assign' && statement.nodeType !== 'AnnAssign' && statement.nodeType !== 'AugAssign')
    return [];
  const targets = statement.nodeType === 'Assign' ? statement.targets : [statement.target];
  const value = statement.value && statement.nodeType !== 'AugAssign' ? constantOf(statement.value) : undefined;
  return targets.flatMap((target) => (target.nodeType === 'Name' ? [[target.id, value]] : []));
}
