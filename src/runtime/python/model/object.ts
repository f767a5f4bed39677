/**
 * Python's values are JavaScript's own wherever that is exact:
 *
 *   None   null or undefined         str    string
 *   bool   boolean                   list   Array
 *   int    whole number, or bigint   float  any other number, or a WholeFloat
 *
 * Everything else that Python makes is a `PyObject`. Any other object or function is the host's, and is
 * used in place. Behaviour lives on types, as dunder members, so built-in and user classes share one mechanism.
 */

export type Keywords = Map<string, unknown>;

export abstract class PyObject {
  abstract readonly type: PyType;

  /** The object's `__dict__`, if it has one. None is stored as null, so that undefined means absent. */
  get attributes(): Map<string, unknown> | undefined {
    return undefined;
  }

  /** A shortcut past the lookup of `__call__`. It may keep or change `args`. */
  call?(args: unknown[], keywords?: Keywords): unknown;
  /** Makes this a descriptor. `instance` is undefined when it is read from the class. */
  bind?(instance: unknown, owner: PyType): unknown;
  /** Makes this a data descriptor. */
  assign?(instance: unknown, value: unknown): void;
  unassign?(instance: unknown): void;
  /** Replaces the usual attribute lookup. Gives undefined if there is no such attribute. */
  findAttribute?(name: string): unknown;
  /** The plain value that a JavaScript function gets in place of this one. */
  toJs?(convert: (value: unknown) => unknown): unknown;
}

export class PyType extends PyObject {
  /** The class's `__dict__`. None is stored as null, so that undefined means absent. */
  readonly members = new Map<string, unknown>();
  /** The method resolution order, starting with this type. */
  readonly mro: readonly PyType[];
  /** Makes an instance of exactly this built-in type. Its subclasses wrap the result in an `Instance`. */
  construct: PyObject | undefined;
  /** Set for classes that Python code defines; built-in types cannot be changed. */
  metaclass: PyType | undefined;
  /** For a type that stands in for one of JavaScript's: the members that an instance borrows from that. */
  findJsMember: ((self: unknown, name: string) => unknown) | undefined;
  qualifiedName: string;
  /** False if `__slots__` lists every attribute that an instance may have. */
  givesDict = true;
  /** The names of the methods that a subclass must define before it can have instances. `ABCMeta` finds them. */
  abstractMethods: readonly string[] = [];

  constructor(
    public name: string,
    readonly bases: readonly PyType[] = [objectType],
    ancestors: readonly PyType[] = bases[0]?.mro ?? [],
  ) {
    super();
    this.qualifiedName = name;
    this.mro = [this, ...ancestors];
  }

  get type(): PyType {
    return this.metaclass ?? typeType;
  }

  /** The member of this name in the method resolution order, or undefined. */
  lookup(name: string): unknown {
    for (const type of this.mro) {
      const member = type.members.get(name);
      if (member !== undefined) return member;
    }
    return undefined;
  }

  /** Whether this type has something else in place of a member of `object`. */
  overrides(name: string): boolean {
    return this.lookup(name) !== objectType.members.get(name);
  }

  isSubtypeOf(other: PyType): boolean {
    return this === other || this.mro.includes(other);
  }
}

export const objectType: PyType = new PyType('object', []);
objectType.givesDict = false;
export const typeType: PyType = new PyType('type');

/** An instance of a class. If the class extends a built-in type, `native` is the str, list or dict within. */
export class Instance extends PyObject {
  /** Attributes that are not in `__dict__`, such as those of `__slots__`. */
  slots: Map<string, unknown> | undefined;
  #attributes = new Map<string, unknown>();

  constructor(
    public type: PyType,
    readonly native?: unknown,
  ) {
    super();
  }

  override get attributes(): Map<string, unknown> {
    return this.#attributes;
  }

  override set attributes(attributes: Map<string, unknown>) {
    this.#attributes = attributes;
  }

  setSlot(name: string, value: unknown): void {
    this.slots ??= new Map();
    this.slots.set(name, value ?? null);
  }
}

/** The built-in value within an instance of a subclass, or else the value itself. */
export function unwrap(value: unknown): unknown {
  return value instanceof Instance && value.native !== undefined ? value.native : value;
}

class Singleton extends PyObject {
  constructor(readonly type: PyType) {
    super();
  }
}

export const NotImplemented: PyObject = new Singleton(new PyType('NotImplementedType'));
export const Ellipsis: PyObject = new Singleton(new PyType('ellipsis'));
