// What phml holds in place of CPython's objects. Their behaviour is on their types: see `classes.ts`.

import { unsupported } from '../failure.js';
import { PyModule } from '../imports/module.js';
import { PyException } from '../python/model/exceptions.js';
import { PyFunction } from '../python/model/function.js';
import { Instance, type Keywords, type PyType } from '../python/model/object.js';
import type { Tuple } from '../python/model/tuple.js';
import { findPlainAttribute } from '../python/protocols/attributes.js';
import { callSpecial } from '../python/protocols/call.js';
import { toList } from '../python/protocols/iteration.js';
import { str } from '../python/protocols/text.js';
import { type Ask, flatten } from './wire.js';

export class CPythonObject extends Instance {
  /** The containers that were passed to the call that made this object, which it may have kept. */
  borrowed: readonly object[] = [];
  readonly #ask: Ask;

  constructor(ask: Ask, type: PyType, native: unknown) {
    super(type, native);
    this.#ask = ask;
    // JavaScript would otherwise get its attributes, of which there are none on this side.
    if (native === undefined && type.lookup('__call__') == null) this.toJs = () => this;
  }

  override findAttribute(name: string): unknown {
    return this.#ask('attribute', this, name);
  }

  override toString(): string {
    return str(this);
  }
}

export class CPythonFunction extends PyFunction {
  readonly #ask: Ask;
  readonly #type: PyType;

  constructor(ask: Ask, type: PyType, name: string) {
    super(name, '*args, **keywords', (args: unknown[], keywords: Keywords) =>
      ask('call', this, ...flatten(args, keywords)),
    );
    this.#ask = ask;
    this.#type = type;
  }

  override get type(): PyType {
    return this.#type;
  }

  override findAttribute(name: string): unknown {
    return this.#ask('attribute', this, name);
  }

  override bind(instance: unknown, owner: PyType): unknown {
    return instance === undefined ? this : (callSpecial(this, '__get__', instance, owner) ?? this);
  }
}

/** What `raise` sets, on this side. */
const CHAINING = new Set(['__cause__', '__context__', '__suppress_context__']);

export class CPythonException extends PyException {
  readonly #ask: Ask;

  constructor(ask: Ask, type: PyType, args: Tuple) {
    super(type, args);
    this.#ask = ask;
  }

  override findAttribute(name: string): unknown {
    const own = CHAINING.has(name) ? findPlainAttribute(this, name) : undefined;
    return own || this.#ask('attribute', this, name);
  }
}

export class CPythonModule extends PyModule {
  readonly #ask: Ask;

  constructor(ask: Ask, name: string) {
    super(name);
    this.#ask = ask;
  }

  names(): string[] {
    return toList(this.#ask('special', this, '__dir__', 0)).map((name) => str(name));
  }

  get(name: string): unknown {
    return this.#ask('attribute', this, name);
  }

  set(): never {
    throw unsupported(`changing CPython's module '${this.name}', which every render shares`);
  }
}
