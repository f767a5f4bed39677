import { slipFor, withHint } from '../../errors/suggest.js';
import { tzinfoType } from '../python/dates/offsets.js';
import { callHost } from '../python/host/functions.js';
import { asMapping } from '../python/host/mapping.js';
import { toJs } from '../python/host/to-js.js';
import { typeError } from '../python/model/exceptions.js';
import { PyFunction } from '../python/model/function.js';
import { type Keywords, PyObject, PyType } from '../python/model/object.js';
import { isInstance, typeOf } from '../python/model/types.js';
import { moduleOf } from '../python/objects/names.js';
import { findPlainAttribute } from '../python/protocols/attributes.js';
import { findJsMember, HostMethod } from '../python/protocols/host-members.js';
import { str } from '../python/protocols/text.js';
import { nameOfZone, ownZoneOf } from './zones.js';

export type Options = ReadonlyMap<string, unknown>;

/** One of `Intl`'s classes, such as `NumberFormat`. */
export class ServiceClass extends PyType {
  constructor(private readonly native: new (locales: unknown, options: object) => object) {
    super(`Intl.${native.name}`);
    this.members.set('supportedLocalesOf', findJsMember(native, 'supportedLocalesOf'));
    this.construct = new PyFunction(this.name, 'locale?, options?, **keywords', (first, second, keywords: Keywords) => {
      const [locales, dict] = second === undefined && asMapping(first) ? [null, first] : [first, second];
      const entries = dict == null ? [] : asMapping(dict)?.entries();
      if (!entries) throw typeError(`${this.name}() takes a locale, and then options by keyword or in a dict`);
      const options = new Map([...entries, ...keywords].map(([name, value]) => [str(name), optionValue(value)]));
      return new Service(this, toJs(locales) ?? undefined, options);
    });
  }

  /** Each class asks for all the options that it has, and would pass over any other. */
  make(locales: unknown, options: Options): object {
    const asked = new Set<string>();
    const get = (_: object, name: string) => {
      asked.add(name);
      return options.get(name);
    };
    const service = new this.native(locales, new Proxy({}, { get }));
    const unknown = [...options.keys()].find((name) => !asked.has(name));
    if (unknown === undefined) return service;
    const meant = slipFor(unknown, asked);
    throw typeError(withHint(`${this.name}() has no option '${unknown}'`, meant && `Did you mean '${meant}'?`));
  }
}

/** None is as good as left out. */
function optionValue(value: unknown): unknown {
  return isInstance(value, tzinfoType) ? nameOfZone(value, null) : (toJs(value) ?? undefined);
}

/** `NumberFormat` keeps every digit of a number that comes as text. */
function exactly(value: unknown): unknown {
  return typeOf(value).mro.some((type) => moduleOf(type) === 'decimal') ? str(value) : value;
}

class Service extends PyObject {
  readonly #native: object;
  /** The same service in other time zones. */
  readonly #twins = new Map<string, object>();

  constructor(
    readonly type: ServiceClass,
    private readonly locales: unknown,
    private readonly options: Options,
  ) {
    super();
    this.#native = type.make(locales, options);
  }

  override findAttribute(name: string): unknown {
    const member = findJsMember(this.#native, name);
    if (!(member instanceof HostMethod)) return findPlainAttribute(this, name);
    const qualified = `${this.type.name}.${name}`;
    return new PyFunction(qualified, '*args', (args: unknown[]) => {
      // To JavaScript, None is the number 0, the year 1970 or the word "null".
      if (args.includes(null)) throw typeError(`${qualified}() was given None`);
      if (name === 'compare' && args.length < 2) {
        throw typeError(`${qualified}() takes two strings: to sort, write key=functools.cmp_to_key(collator.compare)`);
      }
      const own =
        this.#native instanceof Intl.DateTimeFormat ? ownZoneOf(args, this.options.get('timeZone')) : undefined;
      const native = own ? this.#twin(own.zone) : this.#native;
      return callHost(
        Reflect.get(native, name),
        native,
        own?.moments ?? (native instanceof Intl.NumberFormat ? args.map(exactly) : args),
      );
    });
  }

  override toJs(): object {
    return this.#native;
  }

  #twin(zone: string): object {
    const twin = this.#twins.get(zone) ?? this.type.make(this.locales, new Map(this.options).set('timeZone', zone));
    this.#twins.set(zone, twin);
    return twin;
  }
}
