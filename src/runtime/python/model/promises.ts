import { Failure } from '../../failure.js';
import { PyObject } from './object.js';
import { isThenable } from './types.js';

/** A promise or a coroutine that is used as a value is a forgotten `await`, which must not pass for None or True. */
export function refusePromise(value: unknown): void {
  const kind = isThenable(value) ? 'promise' : value instanceof PyObject && value.type.name;
  if (kind === 'promise' || kind === 'coroutine') {
    throw new Failure('INVALID_VALUE', `this value is a ${kind}: write \`await\` before it`);
  }
}
