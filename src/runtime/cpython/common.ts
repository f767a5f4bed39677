import { builtins } from '../builtins.js';
import { JsError } from '../python/model/exceptions.js';
import { Ellipsis, NotImplemented, PyType } from '../python/model/object.js';
import { noneType } from '../python/model/types.js';
import { AbsentType } from '../python/objects/absent-types.js';

/** The attributes that each type of `datetime` is made from, in the order of its constructor. */
export const TEMPORAL_FIELDS: Readonly<Record<string, readonly string[]>> = {
  date: ['year', 'month', 'day'],
  time: ['hour', 'minute', 'second', 'microsecond', 'tzinfo'],
  datetime: ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond', 'tzinfo'],
  timedelta: ['days', 'seconds', 'microseconds'],
};

/** The classes and singletons that both sides have, which cross by name. */
export class Common {
  readonly values: ReadonlyMap<string, unknown>;
  readonly names = new Map<unknown, string>();

  constructor(datetime: Readonly<Record<string, unknown>>) {
    const types = [...builtins.values(), ...Object.values(datetime), noneType].filter((type) => type instanceof PyType);
    for (const type of types) if (type !== JsError && !(type instanceof AbsentType)) this.names.set(type, type.name);
    this.names.set(NotImplemented, 'NotImplemented').set(Ellipsis, 'Ellipsis');
    this.values = new Map(Array.from(this.names, ([value, name]) => [name, value]));
  }
}
