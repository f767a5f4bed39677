import { Dict } from '../../python/collections/dict.js';
import { asMapping } from '../../python/host/mapping.js';
import { typeError } from '../../python/model/exceptions.js';
import { type Keywords, unwrap } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { typeOf } from '../../python/model/types.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { toList } from '../../python/protocols/iteration.js';
import { deepCopy } from '../copy/index.js';
import { declaredFields, type Field, isStored, MISSING } from './field.js';

function fieldsOfInstance(value: unknown, caller: string): Field[] {
  const fields = declaredFields(typeOf(value));
  if (!fields) throw typeError(`${caller}() should be called on dataclass instances`);
  return fields;
}

/** Makes what stands for one dataclass instance, from the names and the copied values of its fields. */
type Pack = (entries: [name: string, value: unknown][]) => unknown;

/** A deep copy in which every dataclass instance is packed, as `asdict` and `astuple` make. */
export function flatten(instance: unknown, caller: string, pack: Pack): unknown {
  fieldsOfInstance(instance, caller);
  return copyWithin(instance, pack);
}

function copyWithin(value: unknown, pack: Pack): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const copy = (item: unknown) => copyWithin(item, pack);
  const type = typeOf(value);
  const fields = declaredFields(type);
  if (fields) return pack(fields.filter(isStored).map(({ name }) => [name, copy(getAttribute(value, name))]));

  const native = unwrap(value);
  if (Array.isArray(native) || native instanceof Tuple) {
    const items = toList(value).map(copy);
    return call(type, native instanceof Tuple && type.lookup('_fields') !== undefined ? items : [items]);
  }
  const mapping = asMapping(value);
  if (!mapping) return deepCopy(value);
  const entries = Array.from(mapping.entries(), ([key, item]) => [copy(key), copy(item)] as const);
  if (type.lookup('default_factory') === undefined) return call(type, [entries.map((entry) => tuple(...entry))]);
  return call(type, [getAttribute(value, 'default_factory'), new Dict(entries)]);
}

export function replace(instance: unknown, changes: Keywords): unknown {
  const keywords = new Map(changes);
  for (const field of fieldsOfInstance(instance, 'replace')) {
    const { name, kind, init } = field;
    if (kind === 'ClassVar') continue;
    if (!init && changes.has(name)) {
      throw typeError(`field ${name} is declared with init=False, it cannot be specified with replace()`);
    }
    if (!init || changes.has(name)) continue;
    if (kind === 'InitVar' && field.default === MISSING) {
      throw typeError(`InitVar '${name}' must be specified with replace()`);
    }
    keywords.set(name, getAttribute(instance, name));
  }
  return call(typeOf(instance), [], keywords);
}
