import type { Context } from '../../python/context.js';
import type { Js } from '../../python/js.js';
import type { Expression } from '../../python/syntax/nodes.js';
import { assign } from '../../python/targets.js';
import type { Loop } from '../template.js';

export interface LoopItems {
  /** Gives an array, or a cursor. */
  readonly open: Js;
  /** Sets the targets from an item of that array. `python` is the scope of the loop's body. */
  store(item: Js, index: Js, python: Context): Js;
}

/** `i, x in enumerate(xs)` walks the list itself, with no tuple for each item, unless `enumerate` has been replaced. */
export function itemsOf({ target, iterable }: Loop, outer: Context): LoopItems {
  const counted = countedBy(iterable);
  const [counter, element, more] = target.nodeType === 'Tuple' ? target.elts : [];
  if (!counted || !counter || !element || more || [counter, element].some(({ nodeType }) => nodeType === 'Starred')) {
    return {
      open: outer.attempt(iterable, 'openLoop', 'render', outer.expression(iterable)),
      store: (item, _index, python) => `${assign(target, item, python)};`,
    };
  }
  const { callee, list, start } = counted;
  return {
    open: outer.attempt(
      iterable,
      'openCountedLoop',
      'render',
      outer.expression(callee),
      outer.expression(list),
      `${start}`,
    ),
    store: (item, index, python) =>
      `${assign(counter, `${index} + ${start ?? 0}`, python)}, ${assign(element, item, python)};`,
  };
}

function countedBy(call: Expression): { callee: Expression; list: Expression; start: number | undefined } | undefined {
  if (call.nodeType !== 'Call' || call.func.nodeType !== 'Name' || call.func.id !== 'enumerate') return undefined;
  const [list, first, more] = call.args;
  if (!list || list.nodeType === 'Starred' || more || call.keywords.length > 0) return undefined;
  if (!first) return { callee: call.func, list, start: undefined };
  const isSmallInt =
    first.nodeType === 'Constant' && first.kind === undefined && Number.isInteger(first.value) && first.value < 2 ** 31;
  return isSmallInt ? { callee: call.func, list, start: first.value } : undefined;
}
