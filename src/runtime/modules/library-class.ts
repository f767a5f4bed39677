import { unsupported } from '../failure.js';
import { type Definition, define } from '../python/model/define.js';
import { typeError } from '../python/model/exceptions.js';
import { type Keywords, objectType, PyObject, PyType, typeType } from '../python/model/object.js';
import { typeName } from '../python/model/types.js';
import { linearize } from '../python/objects/linearize.js';
import { Super } from '../python/objects/super.js';
import { getAttribute } from '../python/protocols/attributes.js';
import { call } from '../python/protocols/call.js';

/** A base class such as `Enum`. It passes on a metaclass, yet cannot be changed, since every render shares it. */
export class LibraryClass extends PyType {
  constructor(
    module: string,
    name: string,
    bases: readonly PyType[] = [objectType],
    private readonly passedOn: PyType = typeType,
  ) {
    super(name, bases, linearize(bases));
    this.members.set('__module__', module);
  }

  override get type(): PyType {
    return this.passedOn;
  }
}

/** Gives a base class members whose `self` is whatever a subclass makes. */
export function defineMixin(type: PyType): Definition<unknown> {
  return define<unknown>(type, (value) => value ?? null);
}

/** `super().name(*args, **keywords)`, in a method of `type`. */
export function callSuper(type: PyType, self: unknown, name: string, args: unknown[], keywords?: Keywords): unknown {
  return call(getAttribute(new Super(type, self), name), args, keywords);
}

export function expectClass(value: unknown): PyType {
  if (value instanceof PyType) return value;
  throw typeError(`expected a class, not ${typeName(value)}`);
}

const leftOutType = new PyType('left_out');

/** Reading it fails, from the class too. An AttributeError would let `except` or `hasattr` give another page than CPython. */
class LeftOut extends PyObject {
  constructor(private readonly what: string) {
    super();
  }

  get type(): PyType {
    return leftOutType;
  }

  override bind(): never {
    throw unsupported(this.what);
  }
}

/** The members that CPython's class has and this one lacks. `names` has spaces between them. */
export function leaveOut(type: PyType, names: string, reason = ''): void {
  for (const name of names.split(/\s+/)) type.members.set(name, new LeftOut(`\`${type.name}.${name}\`${reason}`));
}

/** For a class whose instances are values of the runtime's own, which a subclass could not initialise or hand on. */
export function refuseSubclasses(type: PyType): void {
  defineMixin(type).classMethods({
    '__init_subclass__(**keywords)': () => {
      throw unsupported(`a subclass of ${type.name}`);
    },
  });
}
