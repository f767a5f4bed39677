import { tuple } from '../../python/model/tuple.js';
import { attributeName } from '../../python/objects/object.js';
import { getAttribute, probeAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { iterate } from '../../python/protocols/iteration.js';
import { callMethod } from '../../python/statements/calls.js';

export const WRAPPER_ASSIGNMENTS = tuple(
  '__module__',
  '__name__',
  '__qualname__',
  '__doc__',
  '__annotate__',
  '__type_params__',
);
export const WRAPPER_UPDATES = tuple('__dict__');

export function updateWrapper(
  wrapper: unknown,
  wrapped: unknown,
  assigned: unknown = WRAPPER_ASSIGNMENTS,
  updated: unknown = WRAPPER_UPDATES,
): unknown {
  for (const name of Array.from(iterate(assigned), attributeName)) {
    const value = probeAttribute(wrapped, name);
    if (value !== undefined) setAttribute(wrapper, name, value);
  }
  for (const name of Array.from(iterate(updated), attributeName)) {
    callMethod(getAttribute(wrapper, name), 'update', [probeAttribute(wrapped, name) ?? []]);
  }
  setAttribute(wrapper, '__wrapped__', wrapped);
  return wrapper;
}
