// Built-in types of which phml makes no values. Ordinary code still names them, as in `isinstance(x, (int, complex))`.

import { unsupported } from '../../failure.js';
import { define, instancesOf } from '../model/define.js';
import { PyType, typeType } from '../model/object.js';
import { typeOf } from '../model/types.js';

const absentMeta = new PyType('type', [typeType]);

export class AbsentType extends PyType {
  constructor(name: string, constructors: readonly string[] = []) {
    super(name);
    const refuse = () => {
      throw unsupported(`the builtin ${name}()`);
    };
    define(this, () => undefined)
      .construct('*args, **keywords', refuse)
      .staticMethods(Object.fromEntries(constructors.map((method) => [`${method}(*args)`, refuse])));
  }

  override get type(): PyType {
    return absentMeta;
  }

  /** Real CPython does make such values, and brings its own class for them. */
  includes(type: unknown): boolean {
    const isNamesake = ({ name, members }: PyType) => name === this.name && members.get('__module__') === 'builtins';
    return type instanceof PyType && type.mro.some((base) => base === this || isNamesake(base));
  }
}

define(absentMeta, instancesOf(AbsentType)).methods({
  '__instancecheck__(instance, /)': (self, instance) => self.includes(typeOf(instance)),
  '__subclasscheck__(subclass, /)': (self, subclass) => self.includes(subclass),
});

export const absentTypes = {
  bytearray: new AbsentType('bytearray', ['fromhex', 'maketrans']),
  complex: new AbsentType('complex', ['from_number']),
  memoryview: new AbsentType('memoryview'),
};
