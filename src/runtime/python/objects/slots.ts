import { define, instancesOf } from '../model/define.js';
import { AttributeError, BaseException, pythonError, typeError, valueError } from '../model/exceptions.js';
import { Instance, PyObject, PyType } from '../model/object.js';
import { typeName } from '../model/types.js';
import { asStr } from '../protocols/expect.js';
import { toList } from '../protocols/iteration.js';
import { isIdentifier } from '../text/identifiers.js';
import { binding } from './functions.js';
import { fullName } from './names.js';

const slotType = new PyType('member_descriptor');

/** An attribute that is kept outside `__dict__`. `initial` gives its value until one is assigned. */
export class Slot extends PyObject {
  constructor(
    readonly owner: PyType,
    readonly name: string,
    private readonly initial?: (instance: Instance) => unknown,
  ) {
    super();
  }

  get type(): PyType {
    return slotType;
  }

  override bind(value: unknown): unknown {
    if (value === undefined) return this;
    const instance = this.#instance(value);
    const stored = instance.slots?.get(this.name);
    if (stored !== undefined) return stored;
    if (this.initial) return this.initial(instance);
    throw pythonError(
      AttributeError,
      `'${fullName(instance.type).replace(/^__main__\./, '')}' object has no attribute '${this.name}'`,
    );
  }

  override assign(instance: unknown, value: unknown): void {
    this.#instance(instance).setSlot(this.name, value);
  }

  override unassign(instance: unknown): void {
    if (!this.#instance(instance).slots?.delete(this.name)) throw pythonError(AttributeError, this.name);
  }

  #instance(value: unknown): Instance {
    if (value instanceof Instance && value.type.isSubtypeOf(this.owner)) return value;
    throw typeError(
      `descriptor '${this.name}' for '${this.owner.name}' objects doesn't apply to a '${typeName(value)}' object`,
    );
  }
}

/** Carries out the `__slots__` of a new class, if it has any. */
export function declareSlots(type: PyType): void {
  const declared = type.members.get('__slots__');
  if (declared === undefined) return;
  const names = (asStr(declared) === undefined ? toList(declared) : [declared]).map((name) => slotName(name, type));
  type.givesDict = names.includes('__dict__') || type.bases.some(passesOnDict);
  for (const name of new Set(names)) {
    if (name === '__dict__' || name === '__weakref__') continue;
    if (type.members.has(name)) throw valueError(`'${name}' in __slots__ conflicts with class variable`);
    type.members.set(name, new Slot(type, name));
  }
}

function passesOnDict(base: PyType): boolean {
  return base.metaclass ? base.givesDict : base.isSubtypeOf(BaseException);
}

/** A private name is mangled, as the compiler does to the code that uses it. */
function slotName(value: unknown, type: PyType): string {
  const name = asStr(value);
  if (name === undefined) throw typeError(`__slots__ items must be strings, not '${typeName(value)}'`);
  if (!isIdentifier(name)) throw typeError('__slots__ must be identifiers');
  const owner = type.name.replace(/^_+/, '');
  return owner !== '' && name.startsWith('__') && !name.endsWith('__') ? `_${owner}${name}` : name;
}

define(slotType, instancesOf(Slot))
  .getters({ __name__: (self) => self.name })
  .methods({
    ...binding,
    '__set__(instance, value, /)': (self, instance, value) => self.assign(instance, value),
    '__delete__(instance, /)': (self, instance) => self.unassign(instance),
    '__repr__()': (self) => `<member '${self.name}' of '${self.owner.name}' objects>`,
  });
