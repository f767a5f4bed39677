import type { Source } from '../../errors/source.js';
import { syntaxError } from './errors.js';
import type { Expression } from './nodes.js';

export type TargetUse = 'assign' | 'delete' | 'augment' | 'annotate' | 'name';

const NOUNS: Partial<Record<Expression['nodeType'], string>> = {
  Attribute: 'attribute',
  Await: 'await expression',
  Call: 'function call',
  Compare: 'comparison',
  Constant: 'literal',
  Dict: 'dict literal',
  DictComp: 'dict comprehension',
  GeneratorExp: 'generator expression',
  IfExp: 'conditional expression',
  JoinedStr: 'f-string expression',
  Lambda: 'lambda',
  List: 'list',
  ListComp: 'list comprehension',
  NamedExpr: 'named expression',
  Set: 'set display',
  SetComp: 'set comprehension',
  Starred: 'starred',
  Subscript: 'subscript',
  Tuple: 'tuple',
};

export function nounFor(node: Expression): string {
  if (node.nodeType === 'Constant' && node.value === null) return 'None';
  if (node.nodeType === 'Constant' && typeof node.value === 'boolean') return node.value ? 'True' : 'False';
  return NOUNS[node.nodeType] ?? 'expression';
}

/** Refuses what cannot be a target. One for `name`, that of `:=`, can be nothing but a name. */
export function checkTarget(target: Expression, use: TargetUse, source: Source): void {
  const fail = (reason: string) => syntaxError(source, target.start, reason);
  const isSequence = target.nodeType === 'Tuple' || target.nodeType === 'List';
  if (target.nodeType === 'Name') {
    if (target.id === '__debug__') throw fail(`cannot ${use === 'delete' ? 'delete' : 'assign to'} __debug__`);
    return;
  }
  const noun = nounFor(target);
  if (use === 'name') throw fail(`cannot use assignment expressions with ${noun}`);
  if (target.nodeType === 'Attribute' || target.nodeType === 'Subscript') return;
  if (use === 'augment') throw fail(`'${noun}' is an illegal expression for augmented assignment`);
  if (use === 'annotate') {
    throw fail(isSequence ? `only single target (not ${noun}) can be annotated` : 'illegal target for annotation');
  }
  if (!isSequence) {
    if (use === 'delete') throw fail(`cannot delete ${noun}`);
    throw fail(
      noun === 'starred' ? 'starred assignment target must be in a list or tuple' : `cannot assign to ${noun}`,
    );
  }
  for (const item of target.elts) {
    checkTarget(item.nodeType === 'Starred' && use === 'assign' ? item.value : item, use, source);
  }
  if (target.elts.filter(({ nodeType }) => nodeType === 'Starred').length > 1) {
    throw fail('multiple starred expressions in assignment');
  }
}
