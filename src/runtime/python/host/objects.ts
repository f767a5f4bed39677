import { define } from '../model/define.js';
import { KeyError, pythonError, StopIteration, typeError } from '../model/exceptions.js';
import { iteratorType, PyIterator } from '../model/iterator.js';
import { asInt } from '../model/numbers.js';
import { PyObject } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { jsObjectType, typeName } from '../model/types.js';
import { equals } from '../protocols/compare.js';
import { asStr, expectStr } from '../protocols/expect.js';
import { findJsMember, isInheritedByAll } from '../protocols/host-members.js';
import { answerOf, hasNamedFields, isJsIterable, ownText, sizeOf } from './shapes.js';
import { defineField, toJs } from './to-js.js';
import { equalText, VALUE_METHODS } from './value-objects.js';
import './decimals.js';

function asHostObject(value: unknown): object | undefined {
  refusePromise(value);
  return value == null || value instanceof PyObject ? undefined : Object(value);
}

function itemsOf(object: object): Iterable<unknown> {
  if (isJsIterable(object)) return object;
  const hint = Symbol.asyncIterator in object ? ': it is asynchronous, so use `async for` or a loop in markup' : '';
  throw typeError(`'${typeName(object)}' object is not iterable${hint}`);
}

function findItem(object: object, key: unknown): unknown {
  const index = asInt(key);
  if (index !== undefined)
    return findJsMember(object, String(index < 0 ? Number(index) + (sizeOf(object) ?? 0) : index));
  const name = equalText(key) ?? expectStr(key, 'the key of a JavaScript object');
  const isField = hasNamedFields(object) && answerOf(object, 'has', name) === true;
  return isField ? answerOf(object, 'get', name) : findJsMember(object, name);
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
  return ownText(object) ?? `<${typeName(object)} object>`;
}

function contains(object: object, item: unknown): boolean {
  if (!isJsIterable(object)) return findItem(object, item) !== undefined;
  const name = asStr(item);
  if (name !== undefined && hasNamedFields(object)) return answerOf(object, 'has', name) === true;
  return [...object].some((member) => equals(member, item));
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
  ...VALUE_METHODS,
  '__bool__()': (self) => sizeOf(self) !== 0,
  '__len__()': (self) => {
    const size = sizeOf(self);
    if (size === undefined) throw typeError(`object of type '${typeName(self)}' has no len()`);
    return size;
  },
  '__iter__()': (self) => new PyIterator(iteratorType, itemsOf(self)),
  '__next__()': next,
  '__contains__(item, /)': contains,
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
