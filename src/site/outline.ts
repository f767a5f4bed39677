import { decodeHTML } from 'entities/decode';
import type { Source } from '../errors/source.js';
import { statementsOf } from '../markup/code.js';
import { type Element, htmlName, type Node } from '../markup/tree.js';
import { constantOf } from '../python/syntax/constant.js';
import type { Statement } from '../python/syntax/nodes.js';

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
    return (element && textOf(element)?.replace(/\s+/g, ' ').trim()) || undefined;
  };
  return { meta, title: typeof meta.title === 'string' ? meta.title : (textIn('title') ?? textIn('h1')) };
}

function elementsIn(nodes: readonly Node[]): Element[] {
  return nodes.flatMap((node) => (node.type === 'element' ? [node, ...elementsIn(node.children)] : []));
}

/** Undefined if any of it is computed. */
function textOf(node: Node): string | undefined {
  if (node.type === 'interpolation') return undefined;
  if (node.type !== 'element') return node.type === 'text' ? decodeHTML(node.value) : '';
  const texts = node.children.map(textOf);
  return texts.includes(undefined) ? undefined : texts.join('');
}

function assignmentsOf(statement: Statement): [string, unknown][] {
  if (statement.nodeType !== 'Assign' && statement.nodeType !== 'AnnAssign' && statement.nodeType !== 'AugAssign')
    return [];
  const targets = statement.nodeType === 'Assign' ? statement.targets : [statement.target];
  const value = statement.value && statement.nodeType !== 'AugAssign' ? constantOf(statement.value) : undefined;
  return targets.flatMap((target) => (target.nodeType === 'Name' ? [[target.id, value]] : []));
}
