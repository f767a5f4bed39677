import { unsupported } from '../failure.js';
import { Range } from '../python/collections/range.js';
import { frozensetType } from '../python/collections/set.js';
import { PyException } from '../python/model/exceptions.js';
import { WholeFloat } from '../python/model/numbers.js';
import { PyType, unwrap } from '../python/model/object.js';
import { refusePromise } from '../python/model/promises.js';
import { isBytes } from '../python/model/realms.js';
import { Slice } from '../python/model/slice.js';
import { Tuple } from '../python/model/tuple.js';
import { typeOf } from '../python/model/types.js';
import { isDecimal } from '../python/numbers/decimal-classes.js';
import { findAttribute, getAttribute } from '../python/protocols/attributes.js';
import { call } from '../python/protocols/call.js';
import { toList } from '../python/protocols/iteration.js';
import { repr, str } from '../python/protocols/text.js';
import { fromUnits } from '../python/text/kinds.js';
import { type Common, TEMPORAL_FIELDS } from './common.js';
import { kindOf, lend } from './loans.js';
import type { Registry } from './registry.js';
import type { Wire } from './wire.js';

/** Writes the values of one message to CPython. */
export class Encoder {
  readonly #lent = new Set<object>();

  constructor(
    private readonly registry: Registry,
    private readonly common: Common,
  ) {}

  all(values: readonly unknown[]): Wire[] {
    return Array.from(values, (value) => this.#value(value));
  }

  #value(value: unknown): Wire {
    if (value == null) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'bigint') return ['int', value.toString(16)];
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) return ['float', String(value)];
      return Number.isInteger(value) && !Number.isSafeInteger(value) ? this.#value(BigInt(value)) : value;
    }
    if (typeof value === 'symbol') throw unsupported('passing a JavaScript symbol to CPython');
    const handle = this.registry.handleOf(value);
    return handle === undefined ? (this.#immutable(value) ?? this.#guest(value)) : ['held', handle];
  }

  #immutable(value: object): Wire | undefined {
    if (value instanceof WholeFloat) return ['float', repr(value)];
    if (value instanceof Tuple) return ['tuple', this.all(value.items)];
    if (isBytes(value)) return ['bytes', fromUnits(value)];
    if (value instanceof Range) return ['range', this.all([value.start, value.stop, value.step])];
    if (value instanceof Slice) return ['slice', this.all([value.start, value.stop, value.step])];
    if (typeOf(value) === frozensetType) return ['frozenset', this.all(toList(value))];
    const name = this.common.names.get(value);
    return name === undefined ? this.#temporal(value) : ['named', name];
  }

  #temporal(value: object): Wire | undefined {
    const name = this.common.names.get(typeOf(value)) ?? '';
    if (name === 'timezone') return ['temporal', name, this.all(timezoneArguments(value)), 0];
    const fields = TEMPORAL_FIELDS[name]?.map((field) => getAttribute(value, field));
    return fields && ['temporal', name, this.all(fields), Number(findAttribute(value, 'fold') ?? 0)];
  }

  #guest(value: object): Wire {
    refusePromise(value);
    const ticket = this.registry.admit(value);
    if (value instanceof PyType || this.#lent.has(value)) return ['guest', ticket];
    const kind = kindOf(value);
    if (kind) {
      this.#lent.add(value);
      return ['copy', ticket, kind, !this.common.names.has(typeOf(value)), this.all(lend(value))];
    }
    const type = typeOf(value);
    const name = this.common.names.get(type);
    if (value instanceof PyException && name) return ['error', name, this.all(value.args.items), [], ticket];
    return ['visitor', ticket, ['guest', this.registry.admit(type)], this.#value(nativeOf(value))];
  }
}

/** What CPython makes the built-in part of a visitor from. */
function nativeOf(value: object): unknown {
  const native = unwrap(value);
  if (isDecimal(native)) return str(native);
  return native === value ? null : native;
}

/** A zone shows its name only if it was given one, and has no attribute that tells. */
function timezoneArguments(zone: object): unknown[] {
  const [offset, name] = ['utcoffset', 'tzname'].map((method) => call(getAttribute(zone, method), [null]));
  return repr(zone).endsWith(`${repr(name)})`) ? [offset, name] : [offset];
}
