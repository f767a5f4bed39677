// The named tuples that dates give.

import { define } from '../model/define.js';
import { Instance, PyType, unwrap } from '../model/object.js';
import { Tuple, tupleType } from '../model/tuple.js';
import { fullName } from '../objects/names.js';

function record(module: string, name: string, fields: readonly string[]): (items: number[]) => Instance {
  const type = new PyType(name, [tupleType]);
  type.givesDict = false;
  const itemsOf = (value: unknown) => {
    const native = unwrap(value);
    return native instanceof Tuple ? native.items : undefined;
  };
  define(type, itemsOf)
    .constants({ __module__: module })
    .getters(Object.fromEntries(fields.map((field, index) => [field, (items) => items[index]])))
    .methods({
      '__repr__()': (items) => `${fullName(type)}(${fields.map((field, at) => `${field}=${items[at]}`).join(', ')})`,
    });
  return (items) => new Instance(type, new Tuple(items));
}

export const isoCalendarDate = record('datetime', 'IsoCalendarDate', ['year', 'week', 'weekday']);

export const structTime = record(
  'time',
  'struct_time',
  'tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst'.split(' '),
);
