import { Dict } from '../../python/collections/dict.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { UserFunction } from '../../python/model/function.js';
import type { PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { cellOf } from '../../python/objects/class.js';
import { Slot } from '../../python/objects/slots.js';
import { call } from '../../python/protocols/call.js';
import { findAbstractMethods } from '../abc.js';
import { expectClass } from '../library-class.js';
import { collectFields } from './collect.js';
import { replace } from './copies.js';
import { type Field, isStored } from './field.js';
import { makeInitializer, parametersOf } from './initializer.js';
import { Methods } from './methods.js';
import { type Options, optionsOf } from './options.js';

export function decorate(type: PyType, options: Options): PyType {
  if (!type.metaclass) throw typeError(`cannot set '__dataclass_params__' attribute of immutable type '${type.name}'`);
  const declared = collectFields(type, options.kw_only);
  checkOptions(type, options);
  optionsOf.set(type, options);
  type.members.set('__dataclass_fields__', new Dict(declared.map((field) => [field.name, field])));
  addMethods(type, declared, options);
  if (options.match_args && !type.members.has('__match_args__')) {
    type.members.set('__match_args__', new Tuple(parametersOf(declared)[0].map(({ name }) => name)));
  }
  if (type.abstractMethods.length > 0) findAbstractMethods(type);
  return options.slots ? withSlots(type, declared.filter(isStored), options) : type;
}

function checkOptions(type: PyType, { order, eq, frozen, slots, weakref_slot }: Options): void {
  const inherited = type.mro.slice(1).flatMap((base) => optionsOf.get(base) ?? []);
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

/** Slots cannot be added to a class, so they take a second one, which its metaclass and its bases hear of. */
function withSlots(type: PyType, fields: readonly Field[], options: Options): PyType {
  if (type.members.has('__slots__')) throw typeError(`${type.name} already specifies __slots__`);
  const names = fields.map(({ name }) => name);
  const namespace = new Dict(type.members);
  for (const name of names) namespace.delete(name);
  const added = names.filter((name) => !(type.lookup(name) instanceof Slot));
  namespace.set('__slots__', new Tuple(options.weakref_slot ? [...added, '__weakref__'] : added));
  const cell = cellOf(type);
  if (cell) namespace.set('__classcell__', cell);
  const slotted = expectClass(call(type.type, [type.name, new Tuple(type.bases), namespace]));
  slotted.qualifiedName = type.qualifiedName;
  optionsOf.set(slotted, options);
  // These know their class.
  if (options.frozen)
    for (const method of new Methods(slotted, fields).freezing()) slotted.members.set(method.name, method);
  return slotted;
}
