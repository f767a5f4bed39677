import { define, instancesOf } from '../python/model/define.js';
import { AttributeError, pythonError } from '../python/model/exceptions.js';
import { PyObject, PyType } from '../python/model/object.js';
import { findPlainAttribute } from '../python/protocols/attributes.js';
import { expectStr } from '../python/protocols/expect.js';
import { UNBOUND } from '../python/statements/variables.js';

const moduleType = new PyType('module');

export abstract class PyModule extends PyObject {
  constructor(
    readonly name: string,
    /** Where the files of its submodules are, if it has any. */
    readonly directory?: string,
  ) {
    super();
  }

  get type(): PyType {
    return moduleType;
  }

  abstract names(): Iterable<string>;
  /** Undefined if there is no such member; None is null. */
  abstract get(name: string): unknown;
  /** `UNBOUND` deletes the member. */
  abstract set(name: string, value: unknown): void;

  /** The member, or else an error. It is asked for only after `get` has failed. */
  getMissing(name: string): unknown {
    throw pythonError(AttributeError, `module '${this.name}' has no attribute '${name}'`);
  }

  override findAttribute(name: string): unknown {
    const member = this.get(name);
    if (member !== undefined) return member;
    if (name === '__name__') return this.name;
    return name.startsWith('__') ? findPlainAttribute(this, name) : this.getMissing(name);
  }

  override toJs(convert: (value: unknown) => unknown): unknown {
    return Object.fromEntries(Array.from(this.names(), (name) => [name, convert(this.get(name))]));
  }
}

define(moduleType, instancesOf(PyModule)).methods({
  '__repr__()': (self) => `<module '${self.name}'>`,
  '__dir__()': (self) => [...self.names()],
  '__setattr__(name, value, /)': (self, name, value) => self.set(expectStr(name, 'attribute name'), value),
  '__delattr__(name, /)': (self, name) => self.set(expectStr(name, 'attribute name'), UNBOUND),
});
