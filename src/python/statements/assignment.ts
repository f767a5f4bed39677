import type { Context } from '../context.js';
import { readAttribute } from '../expressions/access.js';
import { OPERATORS } from '../expressions/operators.js';
import { type Js, quote, sequence } from '../js.js';
import { ClassScope } from '../scope.js';
import type { Expression, Node } from '../syntax/nodes.js';
import { assign, keyOf } from '../targets.js';

// Each is an expression that gives the value assigned, since `{{ total = a + b }}` shows it.

export function compileAssignment({ targets, value }: Node<'Assign'>, context: Context): Js {
  return assignAll(targets, context.expression(value), context);
}

function assignAll(targets: readonly Expression[], value: Js, context: Context): Js {
  const [only] = targets;
  const isVariable = only?.nodeType === 'Name' && context.scope.resolve(only.id).kind !== 'member';
  if (isVariable && targets.length === 1) return assign(only, value, context);
  return context.frame.withTemporary((stored) =>
    sequence(`${stored} = ${value}`, ...targets.map((target) => assign(target, stored, context)), stored),
  );
}

export function compileAugmented(node: Node<'AugAssign'>, context: Context): Js {
  const { target } = node;
  const combine = (current: Js) =>
    context.attempt(node, `i${OPERATORS[node.op.nodeType]}`, current, context.expression(node.value));
  if (target.nodeType === 'Name') return assignAll([target], combine(context.expression(target)), context);
  if (target.nodeType !== 'Attribute' && target.nodeType !== 'Subscript') {
    throw context.syntaxError(target, 'illegal expression for augmented assignment');
  }

  const { frame } = context;
  const isItem = target.nodeType === 'Subscript';
  return frame.withTemporary((object) =>
    frame.withTemporary((key) =>
      frame.withTemporary((result) =>
        sequence(
          `${object} = ${context.expression(target.value)}`,
          `${key} = ${keyOf(target, context)}`,
          `${result} = ${combine(isItem ? context.attempt(target, 'getItem', object, key) : readAttribute(target, object, key, context))}`,
          context.attempt(target, isItem ? 'setItem' : 'setAttribute', object, key, result),
          result,
        ),
      ),
    ),
  );
}

/** Annotations are never evaluated. A class keeps their text, which is what `dataclass` needs. */
export function compileAnnotated({ target, annotation, value }: Node<'AnnAssign'>, context: Context): Js {
  const assignment = value ? assignAll([target], context.expression(value), context) : 'null';
  const { scope, unit } = context;
  if (!(scope instanceof ClassScope && target.nodeType === 'Name')) return assignment;
  const text = unit.source.text.slice(annotation.start, annotation.end);
  return sequence(context.use('annotate', scope.namespace, quote(target.id), quote(text)), assignment);
}
