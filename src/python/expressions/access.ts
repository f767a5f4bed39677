import { isInheritedByAll } from '../../runtime/python/protocols/host-members.js';
import type { Context, Placed } from '../context.js';
import { type Js, quote } from '../js.js';
import type { Expression, Node } from '../syntax/nodes.js';

/**
 * A field of a JavaScript object is read at its own site, where V8 learns the object's shape; one shared
 * helper would see every shape. Everything else takes the helper on the slow branch.
 */
export function compileAttribute(node: Node<'Attribute'>, context: Context): Js {
  const object = context.expression(node.value);
  const name = node.attr;
  const place = placeOfName(node);
  // The `size` of a Map gives way to a key of that name.
  if (isInheritedByAll(name) || name === 'size') return readAttribute(place, object, quote(name), context);
  const { frame } = context;
  return frame.withTemporary((owner) =>
    frame.withTemporary((field) => {
      const isHost = context.use('isHostObject', `${owner} = ${object}`);
      const isData = context.use('isData', `${field} = (at = ${place.start}, ${owner}.${name})`);
      const rest = context.attempt(place, 'finishRead', owner, quote(name), field, `${context.unit.strict}`);
      // Other code may have polluted `Object.prototype`.
      return `(${isHost} && ${isData} && !(${quote(name)} in Object.prototype) ? ${field} : ${rest})`;
    }),
  );
}

export function readAttribute(place: Placed, object: Js, name: Js, context: Context): Js {
  return context.attempt(place, context.unit.strict ? 'getAttribute' : 'getAttributeOrNone', object, name);
}

/** In a chain such as `a.b.c`, an error points at the name that failed. */
export function placeOfName(node: Node<'Attribute'>): Placed {
  return { start: Math.max(node.start, node.end - node.attr.length) };
}

/** In a chain such as `a["b"]["c"]`, an error points at the bracket that failed. */
export function placeOfItem(node: Node<'Subscript'>, { unit }: Context): Placed {
  if (!followsSubscript(node.value)) return node;
  const bracket = unit.source.text.lastIndexOf('[', node.slice.start - 1);
  return bracket > node.start ? { start: bracket } : node;
}

function followsSubscript(node: Expression): boolean {
  if (node.nodeType === 'Attribute') return followsSubscript(node.value);
  return node.nodeType === 'Call' ? followsSubscript(node.func) : node.nodeType === 'Subscript';
}

export function compileSlice({ lower, upper, step }: Node<'Slice'>, context: Context): Js {
  return `new ${context.use('Slice', ...[lower, upper, step].map((bound) => (bound ? context.expression(bound) : 'null')))}`;
}
