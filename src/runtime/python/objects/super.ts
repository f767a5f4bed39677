import { unsupported } from '../../failure.js';
import { define, instancesOf } from '../model/define.js';
import { pythonError, RuntimeError, typeError } from '../model/exceptions.js';
import { PyObject, PyType } from '../model/object.js';
import { typeName, typeOf } from '../model/types.js';
import { findPlainAttribute } from '../protocols/attributes.js';
import { bindMember } from '../protocols/call.js';

export const superType = new PyType('super');

export class Super extends PyObject {
  /** The class whose method resolution order is searched: `self` if it is a subclass, or else its type. */
  readonly selfClass: PyType;

  constructor(
    readonly thisClass: PyType,
    readonly self: unknown,
  ) {
    super();
    this.selfClass = self instanceof PyType && self.isSubtypeOf(thisClass) ? self : typeOf(self);
    if (this.selfClass.isSubtypeOf(thisClass)) return;
    const given = self instanceof PyType ? `type ${self.name}` : `instance of ${typeName(self)}`;
    throw typeError(`super(type, obj): obj (${given}) is not an instance or subtype of type (${thisClass.name}).`);
  }

  get type(): PyType {
    return superType;
  }

  override findAttribute(name: string): unknown {
    if (name === '__class__') return superType;
    const { self, selfClass } = this;
    const { mro } = selfClass;
    for (let index = mro.indexOf(this.thisClass) + 1; index < mro.length; index++) {
      const member = mro[index]?.members.get(name);
      if (member !== undefined) return bindMember(member, self === selfClass ? undefined : self, selfClass);
    }
    return findPlainAttribute(this, name);
  }
}

define(superType, instancesOf(Super))
  .construct('type?, object?, /', (type, self) => {
    if (type === undefined) throw pythonError(RuntimeError, 'super(): no arguments');
    if (!(type instanceof PyType)) throw typeError(`super() argument 1 must be a type, not ${typeName(type)}`);
    if (self == null) throw unsupported('`super` with no object');
    return new Super(type, self);
  })
  .getters({
    __thisclass__: (self) => self.thisClass,
    __self__: (self) => self.self,
    __self_class__: (self) => self.selfClass,
  })
  .methods({ '__repr__()': (self) => `<super: <class '${self.thisClass.name}'>, <${self.selfClass.name} object>>` });
