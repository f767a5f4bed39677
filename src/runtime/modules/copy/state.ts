import { Dict } from '../../python/collections/dict.js';
import { Instance } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { Slot } from '../../python/objects/slots.js';
import { findOwnAttributes, getAttribute, setPlainAttribute } from '../../python/protocols/attributes.js';
import { callSpecial } from '../../python/protocols/call.js';
import { str } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod, spreadEntries } from '../../python/statements/calls.js';

/** An object's attributes: https://docs.python.org/3/library/pickle.html#object.__getstate__ */
export function stateOf(object: unknown): unknown {
  const custom = callSpecial(object, '__getstate__');
  if (custom !== undefined) return custom;
  const own = findOwnAttributes(object);
  const attributes = own?.size ? new Dict(own) : null;
  const slots = object instanceof Instance ? declaredSlots(object) : [];
  return slots.length > 0 ? tuple(attributes, new Dict(slots)) : attributes;
}

/** Those of `__slots__`. The slots of a built-in type are restored by its constructor. */
function declaredSlots({ type, slots }: Instance): [string, unknown][] {
  return [...(slots ?? [])].filter(([name]) => {
    const slot = type.lookup(name);
    return slot instanceof Slot && slot.owner.metaclass !== undefined;
  });
}

export function restoreState(object: unknown, state: unknown): void {
  if (callSpecial(object, '__setstate__', state) !== undefined) return;
  const [attributes, slots] = state instanceof Tuple && state.items.length === 2 ? state.items : [state];
  if (isTrue(attributes)) callMethod(getAttribute(object, '__dict__'), 'update', [attributes]);
  if (slots == null) return;
  // Past any `__setattr__`, which in a frozen class would refuse.
  for (const [name, value] of spreadEntries(slots)) setPlainAttribute(object, str(name), value);
}
