import { define } from '../model/define.js';
import { KeyError, pythonError, StopIteration, typeError } from '../model/exceptions.js';
import { iteratorType, PyIterator } from '../model/iterator.js';
import { asInt } from '../model/numbers.js';
import { NotImplemented, PyObject } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { jsObjectType, typeName } from '../model/types.js';
import { equals } from '../protocols/compare.js';
import { asStr, expectStr } from '../protocols/expect.js';
import { findJsMember, isInheritedByAll } from '../protocols/host-members.js';
import { defineField, toJs } from './to-js.js';
import './decimals.js';

function asHostObject(value: unknown): object | undefined {
  refusePromise(value);
  return value == null || value instanceof PyObject ? undefined : Object(value);
}

function isJsIterable(object: object): object is Iterable<unknown> {
  return Symbol.iterator in object;
}

function itemsOf(object: object): Iterable<unknown> {
  if (isJsIterable(object)) return object;
  const hint = Symbol.asyncIterator in object ? ': it is asynchronous, so use `async for` or a loop in markup' : '';
  throw typeError(`'${typeName(object)}' object is not iterable${hint}`);
}

/** Only a collection has a size: the `length` of a plank is just a field. */
function sizeOf(object: object): number | undefined {
  const size: unknown = isJsIterable(object) && (Reflect.get(object, 'length') ?? Reflect.get(object, 'size'));
  return typeof size === 'number' ? size : undefined;
}

function findItem(object: object, key: unknown): unknown {
  const index = asInt(key);
  if (index === undefined) return findJsMember(object, expectStr(key, 'the key of a JavaScript object'));
  return findJsMember(object, String(index < 0 ? Number(index) + (sizeOf(object) ?? 0) : index));
}

/** An instance's own code will read the field, so it gets a plain value. */
function setField(object: object, key: unknown, value: unknown): void {
  const name = asStr(key) ?? String(toJs(key));
  if (isInheritedByAll(name)) defineField(object, name, toJs(value));
  else if (!Reflect.set(object, name, toJs(value))) throw typeError(`'${name}' of '${typeName(object)}' is read-only`);
}

function deleteField(object: object, key: unknown): void {
  const name = String(toJs(key));
  if (!Object.hasOwn(object, name) || !Reflect.deleteProperty(object, name)) throw pythonError(KeyError, key);
}

function describe(object: object): string {
  const hasOwnText = typeof object.toString === 'function' && object.toString !== Object.prototype.toString;
  return hasOwnText ? object.toString() : `<${typeName(object)} object>`;
}

function next(object: object): unknown {
  if (!('next' in object && typeof object.next === 'function')) {
    throw typeError(`'${typeName(object)}' object is not an iterator`);
  }
  const step: IteratorResult<unknown> = object.next();
  if (step.done) throw pythonError(StopIteration);
  return step.value;
}

// Instances of JavaScript classes, and every other host value that has no Python type of its own.
define(jsObjectType, asHostObject).methods({
  '__repr__()': describe,
  '__eq__(other, /)': (self, other) => self === other || NotImplemented,
  '__bool__()': (self) => sizeOf(self) !== 0,
  '__len__()': (self) => {
    const size = sizeOf(self);
    if (size === undefined) throw typeError(`object of type '${typeName(self)}' has no len()`);
    return size;
  },
  '__iter__()': (self) => new PyIterator(iteratorType, itemsOf(self)),
  '__next__()': next,
  '__contains__(item, /)': (self, item) =>
    isJsIterable(self) ? [...self].some((member) => equals(member, item)) : findItem(self, item) !== undefined,
  '__getitem__(key, /)': (self, key) => {
    const item = findItem(self, key);
    if (item === undefined) throw pythonError(KeyError, key);
    return item;
  },
  '__setitem__(key, value, /)': setField,
  '__setattr__(name, value, /)': setField,
  '__delitem__(key, /)': deleteField,
  '__delattr__(name, /)': deleteField,
});
