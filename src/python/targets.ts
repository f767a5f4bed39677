import type { Context } from './context.js';
import { type Js, quote, sequence } from './js.js';
import type { Expression, Node } from './syntax/nodes.js';
import { deleteVariable, writeVariable } from './variables.js';

/** An expression that stores `value`, which is evaluated before any part of the target. */
export function assign(target: Expression, value: Js, context: Context): Js {
  if (target.nodeType === 'Name') return writeVariable(target.id, value, context);
  if (target.nodeType === 'Tuple' || target.nodeType === 'List') return assignEach(target, value, context);
  if (target.nodeType !== 'Attribute' && target.nodeType !== 'Subscript') {
    throw context.syntaxError(target, 'cannot assign to this expression');
  }
  return context.frame.withTemporary((stored) => {
    const helper = target.nodeType === 'Attribute' ? 'setAttribute' : 'setItem';
    const store = context.attempt(target, helper, context.expression(target.value), keyOf(target, context), stored);
    return sequence(`${stored} = ${value}`, store);
  });
}

function assignEach(target: Node<'Tuple' | 'List'>, value: Js, context: Context): Js {
  const { elts } = target;
  const star = elts.findIndex(({ nodeType }) => nodeType === 'Starred');
  const values =
    star < 0
      ? context.attempt(target, 'unpack', value, `${elts.length}`)
      : context.attempt(target, 'unpackWithStar', value, `${elts.length}`, `${star}`);
  return context.frame.withTemporary((items) => {
    const stores = elts.map((element, index) =>
      assign(element.nodeType === 'Starred' && index === star ? element.value : element, `${items}[${index}]`, context),
    );
    return sequence(`${items} = ${values}`, ...stores);
  });
}

export function unassign(target: Expression, context: Context): Js {
  switch (target.nodeType) {
    case 'Name':
      return deleteVariable(target.id, target, context);
    case 'Tuple':
    case 'List':
      return sequence(...target.elts.map((element) => unassign(element, context)), 'null');
    case 'Attribute':
    case 'Subscript': {
      const helper = target.nodeType === 'Attribute' ? 'deleteAttribute' : 'deleteItem';
      return context.attempt(target, helper, context.expression(target.value), keyOf(target, context));
    }
    default:
      throw context.syntaxError(target, 'cannot delete this expression');
  }
}

export function keyOf(target: Node<'Attribute' | 'Subscript'>, context: Context): Js {
  return target.nodeType === 'Attribute' ? quote(target.attr) : context.expression(target.slice);
}
