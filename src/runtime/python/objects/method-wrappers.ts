import { define, instancesOf } from '../model/define.js';
import { BoundMethod, PyFunction } from '../model/function.js';
import { type Keywords, PyObject, PyType } from '../model/object.js';
import { typeOf } from '../model/types.js';
import { findAttribute, getAttribute, noSuchAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { repr } from '../protocols/text.js';
import { binding } from './functions.js';

export const classMethodType = new PyType('classmethod');
export const staticMethodType = new PyType('staticmethod');

abstract class MethodWrapper extends PyObject {
  readonly #attributes = new Map<string, unknown>();

  constructor(public wrapped: unknown = null) {
    super();
  }

  override get attributes(): Map<string, unknown> {
    return this.#attributes;
  }
}

export class StaticMethod extends MethodWrapper {
  get type(): PyType {
    return staticMethodType;
  }

  override bind(): unknown {
    return this.wrapped;
  }
}

export class ClassMethod extends MethodWrapper {
  get type(): PyType {
    return classMethodType;
  }

  override bind(_instance: unknown, owner: PyType): unknown {
    return new BoundMethod(this.wrapped instanceof PyFunction ? this.wrapped : new Forwarder(this.wrapped), owner);
  }
}

/** Lets a method be made of any callable, such as an instance with `__call__`. */
class Forwarder extends PyObject {
  constructor(private readonly callee: unknown) {
    super();
  }

  get type(): PyType {
    return typeOf(this.callee);
  }

  override call(args: unknown[], keywords?: Keywords): unknown {
    return call(this.callee, args, keywords);
  }

  override findAttribute(name: string): unknown {
    return findAttribute(this.callee, name);
  }
}

const BORROWED = new Set(['__name__', '__qualname__', '__module__']);

function defineWrapper(type: PyType, kind: new () => MethodWrapper) {
  return define(type, instancesOf(kind))
    .initialize(
      () => new kind(),
      'function, /',
      (self, wrapped) => {
        self.wrapped = wrapped;
      },
    )
    .getters({
      __func__: (self) => self.wrapped,
      __wrapped__: (self) => self.wrapped,
      __doc__: (self) => findAttribute(self.wrapped, '__doc__'),
    })
    .methods({
      ...binding,
      '__repr__()': (self) => `<${type.name}(${repr(self.wrapped)})>`,
      '__getattr__(name, /)': (self, name: string) => {
        if (!BORROWED.has(name)) throw noSuchAttribute(self, name);
        return getAttribute(self.wrapped, name);
      },
    });
}

defineWrapper(classMethodType, ClassMethod);
defineWrapper(staticMethodType, StaticMethod).methods({
  '__call__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) => call(self.wrapped, args, keywords),
});
