import { type Keywords, PyObject, PyType } from './object.js';
import { Signature, signatureOf } from './signature.js';

export const builtinFunctionType = new PyType('builtin_function_or_method');
export const methodDescriptorType = new PyType('method_descriptor');
export const functionType = new PyType('function');
export const methodType = new PyType('method');

/** Takes what its `Signature` binds. Declared as a method, so that it may narrow `*rest` and `**more`. */
export type Code = { code(...args: unknown[]): unknown }['code'];

/** `method`, for `Class.method`. */
export function lastName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
}

/** A built-in function. It does not bind to an instance when it is stored in a class. */
export class PyFunction extends PyObject {
  #signature: Signature | undefined;
  #name: string | undefined;

  constructor(
    public qualifiedName: string,
    readonly notation: string,
    readonly code: Code,
  ) {
    super();
  }

  get type(): PyType {
    return builtinFunctionType;
  }

  get name(): string {
    return this.#name ?? lastName(this.qualifiedName);
  }

  rename(name: string, qualifiedName: string): void {
    this.#name = name;
    this.qualifiedName = qualifiedName;
  }

  get signature(): Signature {
    this.#signature ??= this.parseNotation();
    return this.#signature;
  }

  protected parseNotation(): Signature {
    return signatureOf(this.notation);
  }

  override call(args: unknown[], keywords?: Keywords): unknown {
    for (let index = 0; index < args.length; index++) args[index] ??= null;
    const { signature, code } = this;
    const fits = signature.fits(args.length);
    return code(
      ...this.withDefaults(fits && !keywords?.size ? args : signature.bind(this.qualifiedName, args, keywords)),
    );
  }

  protected withDefaults(values: unknown[]): unknown[] {
    return values;
  }
}

/** A function that takes the instance as its first argument when it is found on a class. */
export class Method extends PyFunction {
  override get type(): PyType {
    return methodDescriptorType;
  }

  override bind(instance: unknown): unknown {
    return instance === undefined ? this : new BoundMethod(this, instance);
  }
}

/** A `def` or a `lambda`. */
export class UserFunction extends Method {
  /** How many arguments `code` takes, if a call can pass them all by position; otherwise -1. */
  readonly arity: number;
  #attributes: Map<string, unknown> | undefined;

  /** `defaults` has the default of each optional parameter, at that parameter's index. */
  constructor(
    qualifiedName: string,
    notation: string,
    code: Code,
    readonly defaults: readonly unknown[] = [],
    public doc: unknown = null,
    public module: unknown = '__main__',
  ) {
    super(qualifiedName, notation, code);
    this.arity = this.signature.isSimple ? this.signature.positional : -1;
  }

  /** One argument is what a sort key, `map` and `filter` pass. */
  override call(args: unknown[], keywords?: Keywords): unknown {
    return this.arity === 1 && args.length === 1 && !keywords ? this.code(args[0]) : super.call(args, keywords);
  }

  override get type(): PyType {
    return functionType;
  }

  override get attributes(): Map<string, unknown> {
    this.#attributes ??= new Map();
    return this.#attributes;
  }

  protected override withDefaults(values: unknown[]): unknown[] {
    for (let index = 0; index < this.defaults.length; index++) {
      if (values[index] === undefined) values[index] = this.defaults[index];
    }
    return values;
  }
}

/** Its parameters may be named by data, so its signature stays out of the table that all functions share. */
export class GeneratedFunction extends UserFunction {
  protected override parseNotation(): Signature {
    return new Signature(this.notation);
  }
}

export class BoundMethod extends PyObject {
  constructor(
    readonly callable: PyObject & Required<Pick<PyObject, 'call'>>,
    readonly self: unknown,
  ) {
    super();
  }

  get type(): PyType {
    const isBuiltin = this.callable instanceof PyFunction && !(this.callable instanceof UserFunction);
    return isBuiltin ? builtinFunctionType : methodType;
  }

  override call(args: unknown[], keywords?: Keywords): unknown {
    return this.callable.call([this.self, ...args], keywords);
  }
}
