import { Dict } from '../../python/collections/dict.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { UserFunction } from '../../python/model/function.js';
import type { PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { declareSlots, Slot } from '../../python/objects/slots.js';
import { findAbstractMethods } from '../abc.js';
import { collectFields } from './collect.js';
import { replace } from './copies.js';
import { type Field, isStored } from './field.js';
import { makeInitializer, parametersOf } from './initializer.js';
import { Methods } from './methods.js';

export const DEFAULT_OPTIONS = {
  init: true,
  repr: true,
  eq: true,
  order: false,
  unsafe_hash: false,
  frozen: false,
  match_args: true,
  kw_only: false,
  slots: false,
  weakref_slot: false,
};

export type Options = Readonly<typeof DEFAULT_OPTIONS>;

const optionsByClass = new WeakMap<PyType, Options>();

export function decorate(type: PyType, options: Options): PyType {
  if (!type.metaclass) throw typeError(`cannot set '__dataclass_params__' attribute of immutable type '${type.name}'`);
  const declared = collectFields(type, options.kw_only);
  checkOptions(type, options);
  optionsByClass.set(type, options);
  type.members.set('__dataclass_fields__', new Dict(declared.map((field) => [field.name, field])));
  addMethods(type, declared, options);
  if (options.match_args && !type.members.has('__match_args__')) {
    type.members.set('__match_args__', new Tuple(parametersOf(declared)[0].map(({ name }) => name)));
  }
  if (options.slots) addSlots(type, declared.filter(isStored));
  if (type.abstractMethods.length > 0) findAbstractMethods(type);
  return type;
}

function checkOptions(type: PyType, { order, eq, frozen, slots, weakref_slot }: Options): void {
  const inherited = type.mro.slice(1).flatMap((base) => optionsByClass.get(base) ?? []);
  if (inherited.some((options) => options.frozen !== frozen)) {
    const [own, other] = frozen ? ['frozen', 'non-frozen'] : ['non-frozen', 'frozen'];
    throw typeError(`cannot inherit ${own} dataclass from a ${other} one`);
  }
  if (order && !eq) throw valueError('eq must be true if order is true');
  if (weakref_slot && !slots) throw typeError('weakref_slot is True but slots is False');
}

function addMethods(type: PyType, declared: readonly Field[], options: Options): void {
  const { members } = type;
  const offer = (method: UserFunction) => members.has(method.name) || members.set(method.name, method);
  const impose = (method: UserFunction, advice = '') => {
    if (members.has(method.name)) {
      throw typeError(`Cannot overwrite attribute ${method.name} in class ${type.name}${advice}`);
    }
    members.set(method.name, method);
  };
  const methods = new Methods(type, declared.filter(isStored));

  // The None that comes with defining `__eq__` is not the author's choice of hash.
  const hashIsImplicit = members.get('__hash__') === null && members.has('__eq__');
  if (hashIsImplicit && (options.eq || options.unsafe_hash)) members.delete('__hash__');
  if (options.unsafe_hash) impose(methods.hash());
  else if (options.eq && !members.has('__hash__')) members.set('__hash__', options.frozen ? methods.hash() : null);

  if (options.init) offer(makeInitializer(type, declared, options.frozen, options.slots));
  if (options.repr) offer(methods.repr());
  if (options.eq) offer(methods.equality());
  if (options.order)
    for (const method of methods.ordering()) impose(method, '. Consider using functools.total_ordering');
  if (options.frozen) for (const method of methods.freezing()) impose(method);
  offer(new UserFunction(`${type.qualifiedName}.__replace__`, 'self, /, **changes', replace));
}

/** CPython must build a second class for this. Ours can gain slots where it stands. */
function addSlots(type: PyType, fields: readonly Field[]): void {
  if (type.members.has('__slots__')) throw typeError(`${type.name} already specifies __slots__`);
  for (const { name } of fields) type.members.delete(name);
  const names = fields.map(({ name }) => name).filter((name) => !(type.lookup(name) instanceof Slot));
  type.members.set('__slots__', new Tuple(names));
  declareSlots(type);
}
