import { Dict } from '../../python/collections/dict.js';
import { define, instancesOf } from '../../python/model/define.js';
import { PyTypeError, typeError, unlessRaised, valueError } from '../../python/model/exceptions.js';
import { Instance, PyObject, PyType, unwrap } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { dictType, typeOf } from '../../python/model/types.js';
import { StaticMethod } from '../../python/objects/method-wrappers.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { repr, str } from '../../python/protocols/text.js';
import { LibraryClass } from '../library-class.js';
import { namesIn } from '../name-list.js';

/** An instance of `auto`, `member` or `nonmember`. */
class Marker extends PyObject {
  constructor(
    readonly type: PyType,
    public value?: unknown,
  ) {
    super();
  }
}

function markerType(name: string, notation: string): PyType {
  const type = new LibraryClass('enum', name);
  define(type, instancesOf(Marker))
    .construct(notation, (value) => new Marker(type, value))
    .getters({ value: (self) => self.value });
  return type;
}

export const auto = markerType('auto', '');
export const member = markerType('member', 'value');
export const nonmember = markerType('nonmember', 'value');

function isMarked(value: unknown, type: PyType): value is Marker {
  return value instanceof Marker && value.type === type;
}

export function isDescriptor(value: unknown): boolean {
  if (!(value instanceof PyObject)) return false;
  return value.bind !== undefined || ['__get__', '__set__', '__delete__'].some((name) => value.type.lookup(name));
}

const DUNDER = /^__[^_](.*[^_])?__$/;
const SUNDER = /^_[^_](.*[^_])?_$/;
const HOOKS = /^_(generate_next_value|ignore|missing|order|repr_.*)_$/;

const enumDictType = new LibraryClass('enum', 'EnumDict', [dictType]);

/** The namespace of an enum's body. It resolves each `auto()` at once, so that later lines can use the value. */
export class EnumBody extends Instance {
  /** The value that each member was given. */
  readonly declared = new Map<string, unknown>();
  ignored: string[] = [];
  /** What `auto()` counts on from: each value, or in its place those that its own `auto()`s gave. */
  readonly #lastValues: unknown[] = [];

  constructor(
    private readonly className: string,
    private readonly base: PyType,
    readonly dict = new Dict(),
  ) {
    super(enumDictType, dict);
  }

  bindName(name: string, value: unknown): void {
    if (this.declared.has(name)) throw typeError(`'${name}' already defined as ${repr(this.dict.get(name))}`);
    if (SUNDER.test(name) && !HOOKS.test(name)) {
      throw valueError(`_sunder_ names, such as '${name}', are reserved for future Enum use`);
    }
    if (name === '_ignore_') this.ignored = namesIn(value).map(str);
    if (!this.#makesMember(name, value)) {
      this.dict.set(name, isMarked(value, nonmember) ? value.value : value);
      return;
    }
    const earlier = this.dict.get(name);
    if (earlier !== undefined) throw typeError(`'${name}' already defined as ${repr(earlier)}`);
    const resolved = this.#resolve(name, isMarked(value, member) ? value.value : value);
    this.declared.set(name, resolved);
    this.dict.set(name, resolved);
  }

  #makesMember(name: string, value: unknown): boolean {
    const isPrivate = name.startsWith(`_${this.className}__`);
    if (isPrivate || DUNDER.test(name) || SUNDER.test(name) || this.ignored.includes(name)) return false;
    const isNested = value instanceof PyType && `.${value.qualifiedName}`.endsWith(`.${this.className}.${value.name}`);
    return !isNested && !isDescriptor(value) && !isMarked(value, nonmember);
  }

  #resolve(name: string, value: unknown): unknown {
    if (isMarked(value, auto)) {
      value.value ??= this.nextValue(name, 1);
      this.#lastValues.push(value.value);
      return value.value;
    }
    const native = unwrap(value);
    if (!(native instanceof Tuple && native.items.some((item) => isMarked(item, auto)))) {
      this.#lastValues.push(value);
      return value;
    }
    const items = native.items.map((item) => (isMarked(item, auto) ? this.#resolve(name, item) : item));
    // A subclass of tuple takes its items as one iterable, or else one by one, as a named tuple does.
    return unlessRaised(PyTypeError, () => call(typeOf(value), [[...items]])) ?? call(typeOf(value), items);
  }

  nextValue(name: string, start: unknown): unknown {
    const own = this.dict.get('_generate_next_value_');
    const generate =
      own instanceof StaticMethod ? own.wrapped : (own ?? getAttribute(this.base, '_generate_next_value_'));
    return call(generate, [name, start, this.declared.size, [...this.#lastValues]]);
  }
}

define(enumDictType, instancesOf(EnumBody)).methods({
  '__setitem__(key, value)': (self, key, value) => self.bindName(str(key), value),
});
