import { subscriptable } from '../../python/collections/receivers.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { Instance, PyType } from '../../python/model/object.js';
import { typeName } from '../../python/model/types.js';
import { findOwnAttributes, getAttribute, probeAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { repr, str } from '../../python/protocols/text.js';
import { allocating } from '../plain-class.js';

export const cachedPropertyType = new PyType('cached_property');

/** The value goes in the instance's `__dict__`, where later reads find it without coming here. */
function compute(self: Instance, instance: unknown): unknown {
  const name = getAttribute(self, 'attrname');
  if (name === null) throw typeError('Cannot use cached_property instance without calling __set_name__ on it.');
  const attributes = findOwnAttributes(instance);
  if (!attributes) {
    throw typeError(`No '__dict__' attribute on '${typeName(instance)}' instance to cache ${repr(name)} property.`);
  }
  const key = str(name);
  if (!attributes.has(key)) attributes.set(key, call(getAttribute(self, 'func'), [instance]) ?? null);
  return attributes.get(key);
}

define(cachedPropertyType, instancesOf(Instance))
  .constants({ __module__: 'functools' })
  .staticMethods(allocating(cachedPropertyType))
  .classMethods(subscriptable)
  .methods({
    '__init__(func)': (self, getter) => {
      setAttribute(self, 'func', getter);
      setAttribute(self, 'attrname', null);
      setAttribute(self, '__doc__', probeAttribute(getter, '__doc__'));
    },
    '__set_name__(owner, name)': (self, _owner, name) => {
      const earlier = getAttribute(self, 'attrname');
      if (earlier !== null && earlier !== name) {
        throw typeError(
          `Cannot assign the same cached_property to two different names (${repr(earlier)} and ${repr(name)}).`,
        );
      }
      setAttribute(self, 'attrname', name);
    },
    '__get__(instance, owner?)': (self, instance) => (instance === null ? self : compute(self, instance)),
  });
