import { Dict } from '../../python/collections/dict.js';
import { define, instancesOf, requireSubtype } from '../../python/model/define.js';
import { AttributeError, IndexError, pythonError, typeError, valueError } from '../../python/model/exceptions.js';
import { GeneratedFunction } from '../../python/model/function.js';
import { Instance, type Keywords, PyObject, PyType, typeType, unwrap } from '../../python/model/object.js';
import { Tuple, tuple, tupleType } from '../../python/model/tuple.js';
import { typeName, typeOf } from '../../python/model/types.js';
import { createClass } from '../../python/objects/class.js';
import { binding } from '../../python/objects/functions.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr, str } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { joinTexts } from '../../python/text/building.js';
import { isIdentifier, isKeyword } from '../../python/text/identifiers.js';
import { namesIn } from '../name-list.js';

function itemsOf(value: unknown): readonly unknown[] | undefined {
  const native = unwrap(value);
  return native instanceof Tuple ? native.items : undefined;
}

const fieldType = new PyType('_tuplegetter');

class Field extends PyObject {
  readonly #attributes: Map<string, unknown>;

  constructor(private readonly index: number) {
    super();
    this.#attributes = new Map([['__doc__', `Alias for field number ${index}`]]);
  }

  get type(): PyType {
    return fieldType;
  }

  override get attributes(): Map<string, unknown> {
    return this.#attributes;
  }

  override bind(instance: unknown): unknown {
    if (instance === undefined) return this;
    const items = itemsOf(instance);
    if (!items) throw typeError(`the field of a named tuple doesn't apply to a '${typeName(instance)}' object`);
    if (this.index >= items.length) throw pythonError(IndexError, 'tuple index out of range');
    return items[this.index];
  }

  override assign(): never {
    throw pythonError(AttributeError, "can't set attribute");
  }

  override unassign(): never {
    throw pythonError(AttributeError, "can't delete attribute");
  }
}

define(fieldType, instancesOf(Field)).constants({ __module__: 'collections' }).methods(binding);

function wrap(cls: unknown, items: readonly unknown[]): Instance {
  requireSubtype(cls, tupleType);
  return new Instance(cls, new Tuple(items));
}

/** A new subclass of tuple. `defaults` belong to the last fields. */
export function namedTupleType(name: string, fields: readonly string[], defaults: readonly unknown[] = []): PyType {
  const required = fields.length - defaults.length;
  const notation = ['_cls', ...fields.map((field, index) => (index < required ? field : `${field}?`))].join(', ');
  const allocate = (cls: unknown, ...items: unknown[]) => wrap(cls, items);
  const names = new Tuple(fields);
  const namespace = new Dict([
    ['__doc__', `${name}(${fields.join(', ')}${fields.length === 1 ? ',' : ''})`],
    ['__slots__', tuple()],
    ['__new__', new GeneratedFunction(`${name}.__new__`, notation, allocate, [...Array(required + 1), ...defaults])],
    ['__match_args__', names],
    ['_fields', names],
    ['_field_defaults', new Dict(defaults.map((value, index) => [fields[required + index], value]))],
    ...fields.map((field, index) => [field, new Field(index)] as const),
  ]);
  const type = createClass(typeType, name, tuple(tupleType), namespace, new Map());
  defineMethods(type, fields);
  return type;
}

function defineMethods(type: PyType, fields: readonly string[]): void {
  const replace = (self: unknown, changes: Keywords) => {
    const items = toList(self);
    const changed = fields.map((field, index) => (changes.has(field) ? changes.get(field) : items[index]));
    const unknown = [...changes.keys()].filter((name) => !fields.includes(name));
    if (unknown.length > 0) throw typeError(`Got unexpected field names: ${repr(unknown)}`);
    return call(getAttribute(self, '_make'), [changed]);
  };
  define(type, (value) => (itemsOf(value) ? value : undefined))
    .classMethods({
      '_make(iterable)': (cls, iterable) => {
        const items = toList(iterable);
        if (items.length !== fields.length) throw typeError(`Expected ${fields.length} arguments, got ${items.length}`);
        return wrap(cls, items);
      },
    })
    .methods({
      '_replace(**changes)': replace,
      '__replace__(**changes)': replace,
      '_asdict()': (self) => new Dict(toList(self).map((item, index) => [fields[index], item])),
      '__getnewargs__()': (self) => new Tuple(toList(self)),
      '__repr__()': (self) =>
        `${typeOf(self).name}(${joinTexts(fields, ', ', (field, index) => `${field}=${repr(itemsOf(self)?.[index])}`)})`,
    });
}

function faultInName(name: string): string | undefined {
  if (!isIdentifier(name)) return 'Type names and field names must be valid identifiers';
  return isKeyword(name) ? 'Type names and field names cannot be a keyword' : undefined;
}

function faultInField(name: string, earlier: ReadonlySet<string>): string | undefined {
  if (name.startsWith('_')) return 'Field names cannot start with an underscore';
  return faultInName(name) ?? (earlier.has(name) ? 'Encountered duplicate field name' : undefined);
}

function parseFields(given: unknown, rename: boolean): string[] {
  const names = namesIn(given).map(str);
  const earlier = new Set<string>();
  return names.map((name, index) => {
    const fault = faultInField(name, earlier);
    if (fault && !rename) throw valueError(`${fault}: ${repr(name)}`);
    earlier.add(name);
    return fault ? `_${index}` : name;
  });
}

export function namedtuple(typename: unknown, given: unknown, rename: unknown, defaults: unknown, module: unknown) {
  const name = str(typename);
  const fault = faultInName(name);
  if (fault) throw valueError(`${fault}: ${repr(name)}`);
  const fields = parseFields(given, isTrue(rename));
  const values = defaults == null ? [] : toList(defaults);
  if (values.length > fields.length) throw typeError('Got more default values than field names');
  const type = namedTupleType(name, fields, values);
  if (module != null) type.members.set('__module__', module);
  return type;
}
