import { type Keywords, objectType, PyType } from '../python/model/object.js';
import { Tuple, tuple } from '../python/model/tuple.js';
import { typeOf } from '../python/model/types.js';
import { isDecimalType } from '../python/numbers/decimal-classes.js';
import { isInstanceOf, isSubclassOf } from '../python/objects/instance-checks.js';
import { moduleOf } from '../python/objects/names.js';
import { deleteAttribute, getAttribute, setAttribute } from '../python/protocols/attributes.js';
import { call, callMember } from '../python/protocols/call.js';
import { str } from '../python/protocols/text.js';
import type { Common } from './common.js';
import { pairsOf } from './wire.js';

/** What CPython may ask of phml about a guest. */
export function serve(operation: string, [guest, ...args]: unknown[], common: Common): unknown {
  switch (operation) {
    case 'attribute':
      return getAttribute(guest, str(args[0]));
    case 'assign':
      return setAttribute(guest, str(args[0]), args[1]);
    case 'delete':
      return deleteAttribute(guest, str(args[0]));
    case 'call':
      return call(guest, ...unflatten(args));
    case 'special':
      return callSpecial(guest, str(args[0]), ...unflatten(args.slice(1)));
    case 'isinstance':
      return isInstanceOf(args[0], guest);
    case 'issubclass':
      return isSubclassOf(args[0], guest);
    case 'describe':
      return describe(guest instanceof PyType ? guest : objectType, common);
  }
}

/** What CPython needs to make a class that stands in for this one. Each dunder comes with whether it is None. */
function describe(type: PyType, common: Common): Tuple {
  const own = type.mro.filter((ancestor) => ancestor === type || !common.names.has(ancestor));
  const names = new Set(own.flatMap(({ members }) => [...members.keys()]));
  const dunders = [...names]
    .filter((name) => name.startsWith('__'))
    .map((name) => tuple(name, type.lookup(name) === null));
  const bases = type.mro.filter((ancestor) => !own.includes(ancestor));
  return tuple(type.name, moduleOf(type), new Tuple(bases), new Tuple(dunders), isDecimalType(type));
}

function callSpecial(guest: unknown, dunder: string, args: unknown[], keywords: Keywords): unknown {
  if (dunder === '__call__') return call(guest, args, keywords);
  return callMember(typeOf(guest).lookup(dunder), guest, args, keywords);
}

function unflatten([count, ...values]: unknown[]): [unknown[], Keywords] {
  const named = pairsOf(values.splice(0, 2 * Number(count)));
  return [values, new Map(named.map(([name, value]) => [str(name), value]))];
}
