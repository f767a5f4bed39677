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
  if (target.nodeType !== 'Attribute' && target.nodeType !== 'Subscript') {
    return assignAll([target], combine(context.expression(target)), context);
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

function evaluateParts(target: Expression, context: Context): Js {
  if (target.nodeType !== 'Attribute' && target.nodeType !== 'Subscript') return 'null';
  return sequence(context.expression(target.value), keyOf(target, context), 'null');
}

/** Annotations are never evaluated. A class keeps their text, which is what `dataclass` needs. */
export function compileAnnotated({ target, annotation, value, simple }: Node<'AnnAssign'>, context: Context): Js {
  const assignment = value ? assignAll([target], context.expression(value), context) : evaluateParts(target, context);
  const { scope, unit } = context;
  if (!(scope instanceof ClassScope && target.nodeType === 'Name' && simple)) return assignment;
  const text = unit.source.text.slice(annotation.start, annotation.end);
  return sequence(context.use('annotate', scope.namespace, quote(target.id), quote(text)), assignment);
}
