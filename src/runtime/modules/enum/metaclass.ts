import { unsupported } from '../../failure.js';
import { asMapping } from '../../python/host/mapping.js';
import { define, instancesOf } from '../../python/model/define.js';
import {
  AttributeError,
  KeyError,
  pythonError,
  typeError,
  unlessRaised,
  ValueError,
  valueError,
} from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { type Keywords, PyType } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { isInstance, typeOf } from '../../python/model/types.js';
import { makeGenerator } from '../../python/objects/generator.js';
import { dictOver, MappingProxy } from '../../python/objects/namespaces.js';
import { call } from '../../python/protocols/call.js';
import { asStr, expectStr } from '../../python/protocols/expect.js';
import { unpack } from '../../python/protocols/iteration.js';
import { repr, str } from '../../python/protocols/text.js';
import { callMethod } from '../../python/statements/calls.js';
import { callSuper } from '../library-class.js';
import { namesIn } from '../name-list.js';
import { EnumBody } from './body.js';
import { createEnum, enumBase } from './create.js';
import { rosterOf } from './roster.js';
import { EnumType, Flag } from './types.js';

export function lookUp(cls: PyType, value: unknown): unknown {
  if (typeOf(value) === cls) return value;
  const member = rosterOf(cls).find(value) ?? callMethod(cls, '_missing_', [value]);
  if (member == null) throw valueError(`${repr(value)} is not a valid ${cls.qualifiedName}`);
  if (isInstance(member, cls)) return member;
  throw typeError(`error in ${cls.name}._missing_: returned ${repr(member)} instead of None or a valid member`);
}

/** The functional form, `Enum('Color', 'RED GREEN')`. */
const derive = new PyFunction(
  'EnumType.__call__',
  'cls, value, names?, *, module?, qualname?, type?, start?',
  (cls: PyType, value, names, module, qualifiedName, mixin, start = 1) => {
    if (names === undefined) {
      throw typeError(`${repr(cls)} has no members; specify \`names=()\` if you meant to create a new, empty, enum`);
    }
    const name = expectStr(value, 'the name of an enum');
    const body = new EnumBody(name, cls);
    const entries = asMapping(names)?.entries();
    for (const item of entries ? Array.from(entries, (entry) => tuple(...entry)) : namesIn(names ?? [])) {
      const [key, given] = asStr(item) === undefined ? unpack(item, 2) : [item, body.nextValue(str(item), start)];
      body.bindName(str(key), given);
    }
    if (module != null) body.dict.set('__module__', module);
    if (qualifiedName != null) body.dict.set('__qualname__', qualifiedName);
    return call(cls.type, [name, mixin == null ? tuple(cls) : tuple(mixin, cls), body]);
  },
);

function contains(cls: PyType, value: unknown): boolean {
  if (isInstance(value, cls)) return true;
  if (rosterOf(cls).find(value) !== undefined) return true;
  return cls.isSubtypeOf(Flag) && unlessRaised(ValueError, () => lookUp(cls, value)) !== undefined;
}

function refuseMember(cls: PyType, name: unknown, complaint: string): void {
  if (rosterOf(cls).byName.has(str(name))) throw pythonError(AttributeError, complaint);
}

function* each(members: readonly unknown[]): Generator {
  yield* members;
}

define(EnumType, instancesOf(PyType))
  .classMethods({
    '__prepare__(cls, bases, /, **keywords)': (_metaclass, name, bases) => {
      if (!(bases instanceof Tuple)) throw typeError('the bases of an enum must be a tuple');
      return new EnumBody(str(name), enumBase(str(name), bases));
    },
  })
  .staticMethods({
    '__new__(metacls, cls, bases, classdict, /, **keywords)': (metaclass, name, bases, body, keywords: Keywords) => {
      if (!(body instanceof EnumBody)) throw typeError('the namespace of an enum must come from its __prepare__');
      return createEnum(metaclass, name, bases, body, keywords);
    },
  })
  .getters({
    __members__: (cls) => new MappingProxy(dictOver(rosterOf(cls).byName)),
    _member_map_: (cls) => dictOver(rosterOf(cls).byName),
    _member_names_: (cls) => rosterOf(cls).canonical.map(({ attributes }) => attributes.get('_name_')),
    _value2member_map_: (cls) => rosterOf(cls).byValue,
  })
  .methods({
    '__call__(*args, **keywords)': (cls, args: unknown[], keywords: Keywords) => {
      if (rosterOf(cls).byName.size === 0) return derive.call([cls, ...args], keywords);
      const values = [...args, ...(keywords.has('value') ? [keywords.get('value')] : [])];
      if (values.length === 0) throw typeError("EnumType.__call__() missing 1 required positional argument: 'value'");
      return lookUp(cls, values.length === 1 ? values[0] : new Tuple(values));
    },
    '__getitem__(name)': (cls, name) => {
      const member = dictOver(rosterOf(cls).byName).get(name);
      if (member === undefined) throw pythonError(KeyError, name);
      return member;
    },
    '__contains__(value)': contains,
    '__iter__()': (cls) => makeGenerator('EnumType.__iter__', each(rosterOf(cls).canonical)),
    '__reversed__()': (cls) => makeGenerator('EnumType.__reversed__', each(rosterOf(cls).canonical.toReversed())),
    '__len__()': (cls) => rosterOf(cls).canonical.length,
    '__dir__()': () => {
      throw unsupported('`dir` of an enum: use `__members__`');
    },
    '__bool__()': () => true,
    '__repr__()': (cls) => `<${cls.isSubtypeOf(Flag) ? 'flag' : 'enum'} '${cls.name}'>`,
    '__setattr__(name, value)': (cls, name, value) => {
      refuseMember(cls, name, `cannot reassign member ${repr(name)}`);
      callSuper(EnumType, cls, '__setattr__', [name, value]);
    },
    '__delattr__(name)': (cls, name) => {
      refuseMember(cls, name, `'${cls.name}' cannot delete member ${repr(name)}.`);
      callSuper(EnumType, cls, '__delattr__', [name]);
    },
  });
