import type { Source } from '../errors/source.js';
import { bindingsOf } from '../python/syntax/bindings.js';
import type { Statement } from '../python/syntax/nodes.js';
import { BUILTIN_MODULES, isStandIn } from '../runtime/modules/index.js';
import { boundNames, elementsWithPython } from './bound-names.js';
import { statementsOf } from './code.js';
import type { Node } from './tree.js';

// Which tags may name a function marked `@component`. Whether one does is known only once the Python has run.

const FUNCTION_TAG = /^(?:[\p{XID_Start}_]\p{XID_Continue}*\.)*\p{Lu}\p{XID_Continue}*$/u;

/** `Card`, or `ui.Card`. */
export function isSpeltAsFunction(tag: string): boolean {
  return FUNCTION_TAG.test(tag);
}

/** The variable that a tag's name starts with. */
export function variableOf(tag: string): string {
  return tag.replace(/\..*/, '');
}

/** Tells whether the file may bind the name of a tag, in any way. Its Python is read at the first question. */
export function boundTags(source: Source, root: readonly Node[]): (tag: string) => boolean {
  let names: ReadonlySet<string> | undefined;
  let isOpen: boolean | undefined;
  return (tag) => {
    names ??= boundNames(source, root);
    isOpen ??= blocksOf(source, root).some(importsEverything);
    return isSpeltAsFunction(tag) && (isOpen || names.has(variableOf(tag)));
  };
}

/** Of tags that would be HTML, as `<Button>` would, those that an import or a decorated `def` claims. */
export function claimedTags(source: Source, root: readonly Node[], tags: Iterable<string>): Set<string> {
  const statements = blocksOf(source, root);
  const claims = statements.filter(({ nodeType }) => !/Assign$/.test(nodeType));
  const { assigned } = bindingsOf(claims.filter((one) => !('decorator_list' in one) || one.decorator_list.length > 0));
  const isOpen = statements.some(importsEverything);
  return new Set([...tags].filter((tag) => assigned.has(variableOf(tag)) || (isOpen && /^[A-Z][a-z]/.test(tag))));
}

function blocksOf(source: Source, root: readonly Node[]): Statement[] {
  const blocks = elementsWithPython(root).filter(({ kind, endTag }) => kind === 'python' && endTag);
  return blocks.flatMap((block) => statementsOf(source, block));
}

function importsEverything(statement: Statement): boolean {
  if (statement.nodeType !== 'ImportFrom' || statement.names[0]?.name !== '*') return false;
  const name = statement.module ?? '';
  return Boolean(statement.level) || !BUILTIN_MODULES.has(name) || isStandIn(name);
}
