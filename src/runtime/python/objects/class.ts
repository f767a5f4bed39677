import { unsupported } from '../../failure.js';
import { Dict, type Mapping } from '../collections/dict.js';
import { asMapping } from '../host/mapping.js';
import { KeyError, typeError, unlessRaised } from '../model/exceptions.js';
import { UserFunction } from '../model/function.js';
import { Instance, type Keywords, objectType, PyObject, PyType, typeType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { jsFunctionType, typeName, typeOf } from '../model/types.js';
import { getAttribute, probeAttribute } from '../protocols/attributes.js';
import { call, callSpecial } from '../protocols/call.js';
import { asStr } from '../protocols/expect.js';
import { deleteItem, getItem, setItem } from '../protocols/items.js';
import { str } from '../protocols/text.js';
import { checkBases } from './layout.js';
import { linearize } from './linearize.js';
import { ClassMethod, StaticMethod } from './method-wrappers.js';
import { declareSlots } from './slots.js';
import { noteSubclass } from './subclasses.js';
import { Super } from './super.js';

/** Where the methods of a class find it, for `super()` and `__class__`. */
interface ClassCell {
  value: unknown;
}

const cellType = new PyType('cell');

/** It reaches `type.__new__` in the namespace, since methods may run before the metaclass returns. */
class Cell extends PyObject implements ClassCell {
  value: unknown;

  get type(): PyType {
    return cellType;
  }
}

const cells = new WeakMap<PyType, Cell>();

/** A class that is made again from the members of this one takes its cell, so that `super()` finds the new one. */
export function cellOf(type: PyType): PyObject | undefined {
  return cells.get(type);
}

/** The `class` statement: https://docs.python.org/3/reference/datamodel.html#metaclasses */
export function buildClass(
  name: string,
  bases: unknown[],
  keywords: Keywords | undefined,
  body: (namespace: Mapping, cell: ClassCell) => void,
): unknown {
  const written = new Tuple(bases);
  const resolved = new Tuple(bases.flatMap((base) => resolveBase(base, written)));
  const options: Keywords = new Map(keywords);
  const requested = options.has('metaclass') ? options.get('metaclass') : typeOf(resolved.items[0] ?? objectType);
  options.delete('metaclass');
  const metaclass = requested instanceof PyType ? mostDerivedMetaclass(requested, resolved.items) : requested;

  const prepare = probeAttribute(metaclass, '__prepare__');
  const prepared = prepare === undefined ? new Dict() : call(prepare, [name, resolved], options);
  const namespace = asNamespace(prepared, metaclass);
  const cell = new Cell();
  body(namespace, cell);
  if (!bases.every((base) => resolved.items.includes(base))) namespace.set('__orig_bases__', written);
  asMapping(prepared)?.set('__classcell__', cell);
  cell.value = call(metaclass, [name, resolved, prepared], options);
  return cell.value;
}

function resolveBase(base: unknown, written: Tuple): readonly unknown[] {
  if (base instanceof PyType) return [base];
  if (typeOf(base) === jsFunctionType) throw unsupported('a Python class that extends a JavaScript one');
  const resolve = probeAttribute(base, '__mro_entries__');
  if (resolve === undefined) return [base];
  const entries = call(resolve, [written]);
  if (!(entries instanceof Tuple)) throw typeError('__mro_entries__ must return a tuple');
  return entries.items;
}

function mostDerivedMetaclass(requested: PyType, bases: readonly unknown[]): PyType {
  return bases.map(typeOf).reduce((best, other) => {
    if (best.isSubtypeOf(other)) return best;
    if (other.isSubtypeOf(best)) return other;
    throw typeError(
      'metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of the metaclasses of all its bases',
    );
  }, requested);
}

/** What `__prepare__` gave, as the class body uses it: a subclass of dict sees each read and write. */
function asNamespace(prepared: unknown, metaclass: unknown): Mapping {
  const storage = asMapping(prepared);
  if (!storage) {
    if (prepared instanceof Instance) throw unsupported('a class namespace that is not a dict');
    throw typeError(
      `${str(probeAttribute(metaclass, '__name__'))}.__prepare__() must return a mapping, not ${typeName(prepared)}`,
    );
  }
  if (!(prepared instanceof Instance)) return storage;
  return {
    get size() {
      return storage.size;
    },
    get: (key) => unlessRaised(KeyError, () => getItem(prepared, key)),
    set: (key, value) => setItem(prepared, key, value),
    delete: (key) => unlessRaised(KeyError, () => deleteItem(prepared, key)) !== undefined,
    clear: () => storage.clear(),
    keys: () => storage.keys(),
    entries: () => storage.entries(),
  };
}

/** `type.__new__`. */
export function createClass(
  requested: PyType,
  name: string,
  given: Tuple,
  namespace: Mapping,
  keywords: Keywords,
): PyType {
  const metaclass = mostDerivedMetaclass(requested, given.items);
  const bases = given.items.length === 0 ? [objectType] : given.items.map(expectBase);
  checkBases(bases);
  const type = new PyType(name, bases, linearize(bases));
  type.metaclass = metaclass;
  adoptMembers(type, namespace);
  declareSlots(type);
  noteSubclass(type);

  for (const [key, member] of [...type.members]) callSpecial(member, '__set_name__', type, key);
  call(getAttribute(new Super(type, type), '__init_subclass__'), [], keywords);
  return type;
}

function expectBase(base: unknown): PyType {
  if (!(base instanceof PyType)) throw typeError('bases must be types');
  return base;
}

function adoptMembers(type: PyType, namespace: Mapping): void {
  const { members } = type;
  for (const [key, member] of namespace.entries()) {
    const name = str(key);
    if (name === '__classcell__' && member instanceof Cell) {
      member.value = type;
      cells.set(type, member);
    } else if (name === '__qualname__') type.qualifiedName = expectQualifiedName(member);
    else members.set(name, member instanceof UserFunction ? wrapImplicitly(name, member) : (member ?? null));
  }
  if (!members.has('__module__')) members.set('__module__', '__main__');
  if (!members.has('__doc__')) members.set('__doc__', null);
  if (members.has('__eq__') && !members.has('__hash__')) members.set('__hash__', null);

  if (members.has('__del__')) throw unsupported('`__del__`, as JavaScript does not say when an object is freed');
  if (members.has('mro') && type.isSubtypeOf(typeType)) throw unsupported('a metaclass that overrides `mro`');
}

function expectQualifiedName(value: unknown): string {
  const name = asStr(value);
  if (name === undefined) throw typeError(`type __qualname__ must be a str, not ${typeName(value)}`);
  return name;
}

function wrapImplicitly(name: string, method: UserFunction): PyObject {
  if (name === '__new__') return new StaticMethod(method);
  return name === '__init_subclass__' || name === '__class_getitem__' ? new ClassMethod(method) : method;
}
