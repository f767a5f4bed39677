import { AttributeError, pythonError, typeError } from './exceptions.js';
import { BoundMethod, type Code, Method, PyFunction } from './function.js';
import { Instance, type Keywords, PyObject, PyType, unwrap } from './object.js';
import { typeName } from './types.js';

type MethodCode<Self> = { code(self: Self, ...args: unknown[]): unknown }['code'];

/** Keyed by `name(parameters)`, in the notation of `Signature`. */
type Table<Entry> = Readonly<Record<string, Entry>>;

function entriesOf<Entry>(table: Table<Entry>): [name: string, notation: string, entry: Entry][] {
  return Object.entries(table).map(([heading, entry]) => {
    const open = heading.indexOf('(');
    return [heading.slice(0, open), heading.slice(open + 1, -1), entry];
  });
}

/** Built-in functions by name: `functions({ 'len(obj, /)': length })`. */
export function functions(table: Table<Code>): Record<string, PyFunction> {
  return Object.fromEntries(
    entriesOf(table).map(([name, notation, code]) => [name, new PyFunction(name, notation, code)]),
  );
}

/** The receiver of a type whose values are instances of one JavaScript class. */
export function instancesOf<Self>(kind: abstract new (...args: never[]) => Self): (value: unknown) => Self | undefined {
  return (value) => (value instanceof kind ? value : undefined);
}

/**
 * Gives a built-in type its members. `receiver` narrows `self`, and gives undefined for a value of another
 * type. An instance of a Python subclass that it does not accept is offered again, unwrapped.
 */
export function define<Self>(type: PyType, receiver: (value: unknown) => Self | undefined): Definition<Self> {
  return new Definition(type, receiver);
}

export class Definition<Self> {
  constructor(
    private readonly type: PyType,
    private readonly receiver: (value: unknown) => Self | undefined,
  ) {}

  /** What calling the type does. For an immutable type, whose subclasses get the value from `__new__`. */
  construct(notation: string, code: Code): this {
    const construct = new PyFunction(this.type.name, notation, code);
    return this.#allocate(construct, (cls, args, keywords) => {
      // A type that takes no keywords at all leaves them to the `__init__` of a subclass. `int` takes one, so it does not.
      const areForInit = !construct.signature.takesKeywords && cls.overrides('__init__');
      return construct.call(args, areForInit ? undefined : keywords);
    });
  }

  /** What calling the type does. For a mutable type, which starts empty and is filled by `__init__`. */
  initialize(empty: () => Self, notation: string, fill: MethodCode<Self>): this {
    const construct = new PyFunction(this.type.name, notation, (...args) => {
      const self = empty();
      fill(self, ...args);
      return self;
    });
    return this.#allocate(construct, () => empty()).methods({
      [`__init__(${notation})`]: (self, ...args) => void fill(self, ...args),
    });
  }

  methods(table: Table<MethodCode<Self>>): this {
    for (const [name, notation, code] of entriesOf(table)) {
      const checked: Code = (self, ...args) => code(this.#self(self, name), ...args);
      this.type.members.set(name, new Method(`${this.type.name}.${name}`, withFirst('self', notation), checked));
    }
    return this;
  }

  /** Read-only attributes, keyed by name. */
  getters(table: Table<(self: Self) => unknown>): this {
    for (const [name, read] of Object.entries(table)) {
      this.type.members.set(name, new Accessor(name, (self) => read(this.#self(self, name))));
    }
    return this;
  }

  /** Attributes that can be assigned, keyed by name. */
  accessors(table: Table<{ get(self: Self): unknown; set(self: Self, value: unknown): void }>): this {
    for (const [name, { get, set }] of Object.entries(table)) {
      const read = (self: unknown) => get(this.#self(self, name));
      const write = (self: unknown, value: unknown) => set(this.#self(self, name), value ?? null);
      this.type.members.set(name, new Accessor(name, read, write));
    }
    return this;
  }

  staticMethods(table: Table<Code>): this {
    return this.constants(functions(table));
  }

  classMethods(table: Table<MethodCode<PyType>>): this {
    for (const [name, notation, code] of entriesOf(table)) {
      this.type.members.set(name, new ClassMethod(`${this.type.name}.${name}`, withFirst('cls', notation), code));
    }
    return this;
  }

  /** Class attributes, keyed by name. `__hash__: null` makes the type unhashable. */
  constants(table: Table<unknown>): this {
    for (const [name, value] of Object.entries(table)) this.type.members.set(name, value);
    return this;
  }

  #allocate(construct: PyFunction, makeNative: (cls: PyType, args: unknown[], keywords: Keywords) => unknown): this {
    const { type } = this;
    type.construct = construct;
    return this.staticMethods({
      '__new__(cls, /, *args, **keywords)': (cls: unknown, args: unknown[], keywords: Keywords) => {
        requireSubtype(cls, type);
        const native = makeNative(cls, args, keywords);
        return cls === type ? native : new Instance(cls, native);
      },
    });
  }

  #self(value: unknown, member: string): Self {
    let self = this.receiver(value);
    if (self === undefined) self = this.receiver(unwrap(value));
    if (self !== undefined) return self;
    throw typeError(
      `descriptor '${member}' for '${this.type.name}' objects doesn't apply to a '${typeName(value)}' object`,
    );
  }
}

function withFirst(first: string, notation: string): string {
  if (notation === '') return `${first}, /`;
  return notation.includes('/') ? `${first}, ${notation}` : `${first}, /, ${notation}`;
}

class ClassMethod extends PyFunction {
  override bind(_instance: unknown, owner: PyType): unknown {
    return new BoundMethod(this, owner);
  }
}

const accessorType = new PyType('getset_descriptor');

class Accessor extends PyObject {
  constructor(
    private readonly name: string,
    private readonly read: (self: unknown) => unknown,
    private readonly write?: (self: unknown, value: unknown) => void,
  ) {
    super();
  }

  get type(): PyType {
    return accessorType;
  }

  override bind(instance: unknown): unknown {
    return instance === undefined ? this : this.read(instance);
  }

  override assign(instance: unknown, value: unknown): void {
    if (!this.write) {
      throw pythonError(AttributeError, `attribute '${this.name}' of '${typeName(instance)}' objects is not writable`);
    }
    this.write(instance, value);
  }
}

/** For the class that `__new__` of `type` is given. */
export function requireSubtype(cls: unknown, type: PyType): asserts cls is PyType {
  if (cls instanceof PyType && cls.isSubtypeOf(type)) return;
  throw typeError(`${type.name}.__new__(X): X is not a subtype of ${type.name}`);
}
