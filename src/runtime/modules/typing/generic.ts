import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { type Keywords, objectType, PyObject, PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { isInstance } from '../../python/model/types.js';
import { probeAttribute } from '../../python/protocols/attributes.js';
import { isCallable } from '../../python/protocols/call.js';
import { repr } from '../../python/protocols/text.js';
import { abcMeta, apparentType, declareAbstract, hasSubclass } from '../abc.js';
import { annotationsIn } from '../annotations.js';
import { callSuper, defineMixin, expectClass, LibraryClass } from '../library-class.js';
import { Alias, argumentsFor, Generic, itemsIn } from './aliases.js';
import { Variable, variablesIn } from './variables.js';

const protocolMeta = new LibraryClass('typing', '_ProtocolMeta', [abcMeta]);
export const Protocol = new LibraryClass('typing', 'Protocol', [Generic], protocolMeta);

/** `Generic[K, V]` among the bases sets the order. Without it, that is the order in which the bases use them. */
function parametersOf(type: PyType): Variable[] {
  const written = itemsIn(type.members.get('__orig_bases__'));
  const listing = written.find(
    (base) => base instanceof Alias && (base.origin === Generic || base.origin === Protocol),
  );
  return variablesIn(listing ? [listing] : written);
}

function parameterize(cls: PyType, subscript: unknown): Alias {
  if (cls !== Generic && cls !== Protocol) return new Alias(cls, argumentsFor(cls, parametersOf(cls), subscript));
  const items = itemsIn(subscript);
  if (items.every((item) => item instanceof Variable)) return new Alias(cls, items);
  throw typeError(`Parameters to ${cls.name}[...] must all be type variables or parameter specification variables.`);
}

defineMixin(Generic).classMethods({
  '__class_getitem__(params)': parameterize,
  '__init_subclass__(**keywords)': (cls, keywords: Keywords) => {
    callSuper(Generic, cls, '__init_subclass__', [], keywords);
    cls.members.set('__parameters__', new Tuple(parametersOf(cls)));
  },
});

const checkable = new WeakSet<PyType>();
const isProtocol = (type: PyType) => type.bases.includes(Protocol);

/** What any class has, and so no protocol asks for. */
const BOOKKEEPING =
  /^__(annotations|class_getitem|doc|init|match_args|module|new|orig_bases|parameters|slots|subclasshook)__$/;

function requirementsOf(protocol: PyType): string[] {
  if (!protocol.mro.some((base) => checkable.has(base))) {
    throw typeError('Instance and class checks can only be used with @runtime_checkable protocols');
  }
  return protocol.mro
    .filter((base) => base !== Protocol && base !== Generic && base !== objectType)
    .flatMap(({ members }) => [...members.keys(), ...annotationsIn(members).map(([name]) => name)])
    .filter((name) => !BOOKKEEPING.test(name));
}

function isMethod(protocol: PyType, name: string): boolean {
  return isCallable(probeAttribute(protocol, name));
}

/** Looks without running any property. A method that is set to None counts as missing. */
function provides(value: unknown, protocol: PyType, name: string): boolean {
  let found = value instanceof PyObject ? value.attributes?.get(name) : undefined;
  if (found === undefined) found = apparentType(value).lookup(name);
  if (found === undefined && !(value instanceof PyObject)) found = probeAttribute(value, name);
  return found !== undefined && (found !== null || !isMethod(protocol, name));
}

define(protocolMeta, instancesOf(PyType)).methods({
  '__call__(*args, **keywords)': (cls, args: unknown[], keywords: Keywords) => {
    if (isProtocol(cls) && !cls.overrides('__init__')) throw typeError('Protocols cannot be instantiated');
    return callSuper(protocolMeta, cls, '__call__', args, keywords);
  },
  '__instancecheck__(instance)': (cls, value) => {
    if (!isProtocol(cls)) return callSuper(protocolMeta, cls, '__instancecheck__', [value]);
    return requirementsOf(cls).every((name) => provides(value, cls, name)) || isInstance(value, cls);
  },
  '__subclasscheck__(subclass)': (cls, subclass) => {
    if (!isProtocol(cls)) return hasSubclass(cls, subclass);
    const names = requirementsOf(cls);
    const data = names.filter((name) => !isMethod(cls, name)).sort();
    if (data.length > 0) {
      throw typeError(
        `Protocols with non-method members don't support issubclass(). Non-method members: ${data.map(repr).join(', ')}.`,
      );
    }
    return (
      hasSubclass(cls, subclass) || (subclass instanceof PyType && names.every((name) => subclass.lookup(name) != null))
    );
  },
});

export function runtimeCheckable(value: unknown): PyType {
  const type = expectClass(value);
  if (!isProtocol(type))
    throw typeError(`@runtime_checkable can be only applied to protocol classes, got ${repr(type)}`);
  checkable.add(type);
  return type;
}

/** `SupportsInt` and its like. */
export function supporting(name: string): PyType {
  const type = new LibraryClass('typing', `Supports${name}`, [Protocol], protocolMeta);
  declareAbstract(type, [`__${name.toLowerCase()}__`]);
  return runtimeCheckable(type);
}
