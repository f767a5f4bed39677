import { unsupported } from '../failure.js';
import { Method, PyFunction } from '../python/model/function.js';
import { type Keywords, PyType, typeType } from '../python/model/object.js';
import { hash } from '../python/protocols/hash.js';
import { toList } from '../python/protocols/iteration.js';
import { str } from '../python/protocols/text.js';
import { type Ask, flatten } from './wire.js';

const ANY_ARGUMENTS = '*args, **keywords';

/** A class of CPython's, with the same ancestors and the same dunders, each of which calls the original. */
export class CPythonClass extends PyType {
  readonly #ask: Ask;

  /** `description` is what the operation `describe` gives. */
  constructor(ask: Ask, description: unknown) {
    const [name, qualifiedName, module, metaclass, bases, ancestors, dunders, constants] = toList(description);
    super(str(name), typesIn(bases), typesIn(ancestors));
    this.#ask = ask;
    this.qualifiedName = str(qualifiedName);
    if (metaclass instanceof PyType && metaclass !== typeType) this.metaclass = metaclass;
    this.construct = new PyFunction(this.name, ANY_ARGUMENTS, (args: unknown[], keywords: Keywords) =>
      ask('call', this, ...flatten(args, keywords)),
    );

    const refuse = new PyFunction(this.name, ANY_ARGUMENTS, () => this.#refuseSubclass());
    this.members.set('__module__', module).set('__init_subclass__', refuse).set('__new__', refuse);
    for (const dunder of toList(dunders)) this.members.set(str(dunder), this.#forward(str(dunder)));
    // phml's `copy` would look for the state on this side, and find none.
    this.members.set('__copy__', new Method('__copy__', 'self, /', (self) => ask('copy', self)));
    this.members.set('__deepcopy__', new Method('__deepcopy__', 'self, memo, /', (self) => ask('deepcopy', self)));
    for (const [key, value] of toList(constants).map(toList)) this.members.set(str(key), value);
  }

  override findAttribute(name: string): unknown {
    if (name === '__prepare__' && this.isSubtypeOf(typeType)) this.#refuseSubclass();
    return this.#ask('attribute', this, name);
  }

  #forward(dunder: string): unknown {
    const ask = this.#ask;
    const name = `${this.name}.${dunder}`;
    // Pyodide's hashes are 32 bits wide, so it gives a value that has the hash which this side needs.
    if (dunder === '__hash__') return new Method(name, 'self, /', (self) => hash(ask('hash_alike', self)));
    if (dunder === '__class_getitem__') {
      return new PyFunction(name, 'item, /', (item) => ask('subscript', this, item));
    }
    return new Method(name, `self, /, ${ANY_ARGUMENTS}`, (self, args: unknown[], keywords: Keywords) =>
      ask('special', self, dunder, ...flatten(args, keywords)),
    );
  }

  #refuseSubclass(): never {
    const relation = this.isSubtypeOf(typeType) ? 'whose metaclass is' : 'that extends';
    throw unsupported(`a class ${relation} CPython's '${this.name}': use an instance from a class of your own`);
  }
}

function typesIn(types: unknown): PyType[] {
  return toList(types).filter((type) => type instanceof PyType);
}
