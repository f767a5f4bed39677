import { define, instancesOf } from '../model/define.js';
import { isRaised, StopAsyncIteration, typeError } from '../model/exceptions.js';
import { PyObject, PyType } from '../model/object.js';
import { isThenable, typeName, typeOf } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { awaitItem, PyAsyncGenerator } from './async-generator.js';
import { awaitable, makeCoroutine } from './awaiting.js';

const hostIteratorType = new PyType('async_iterator');

/** What `aiter` gives for a JavaScript async iterable. */
class HostAsyncIterator extends PyObject {
  constructor(readonly source: AsyncIterator<unknown>) {
    super();
  }

  get type(): PyType {
    return hostIteratorType;
  }
}

define(hostIteratorType, instancesOf(HostAsyncIterator)).methods({
  '__aiter__()': (self) => self,
  '__anext__()': (self) => awaitItem('__anext__', () => self.source.next()),
});

function isHostAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}

/** What `async for` steps through. Undefined if the value is not an async iterable. */
export function findAsyncIterator(value: unknown): AsyncIterator<unknown> | undefined {
  if (isHostAsyncIterable(value)) return value[Symbol.asyncIterator]();
  if (!(value instanceof PyObject) || value.type.lookup('__aiter__') == null) return undefined;
  const iterator = aiter(value);
  return iterator instanceof PyAsyncGenerator ? iterator : { next: () => stepOf(anext(iterator)) };
}

export function aiter(value: unknown): unknown {
  const iterator = isHostAsyncIterable(value) ? value : callSpecial(value, '__aiter__');
  if (iterator === undefined) throw typeError(`'${typeName(value)}' object is not an async iterable`);
  if (isHostAsyncIterable(iterator)) return new HostAsyncIterator(iterator[Symbol.asyncIterator]());
  if (typeOf(iterator).lookup('__anext__') != null) return iterator;
  throw typeError(`aiter() returned not an async iterator of type '${typeName(iterator)}'`);
}

/** `fallback` is undefined if there is none. */
export function anext(iterator: unknown, fallback?: unknown): unknown {
  const isHostIterator = isHostAsyncIterable(iterator) && 'next' in iterator;
  const pending = callSpecial(isHostIterator ? aiter(iterator) : iterator, '__anext__');
  if (pending === undefined) throw typeError(`'${typeName(iterator)}' object is not an async iterator`);
  if (fallback === undefined) return pending;
  return makeCoroutine('anext', async () => {
    const step = await stepOf(pending);
    return step.done ? fallback : step.value;
  });
}

async function stepOf(pending: unknown): Promise<IteratorResult<unknown>> {
  if (!isThenable(pending) && typeOf(pending).lookup('__await__') == null) {
    throw typeError(`'async for' received an invalid object from __anext__: ${typeName(pending)}`);
  }
  try {
    return { done: false, value: await awaitable(pending) };
  } catch (error) {
    if (!isRaised(error, StopAsyncIteration)) throw error;
    return { done: true, value: undefined };
  }
}
