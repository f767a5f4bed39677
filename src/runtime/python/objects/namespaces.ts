import { Dict } from '../collections/dict.js';
import { define, instancesOf } from '../model/define.js';
import { type Keywords, PyObject, PyType } from '../model/object.js';
import { getAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { eq } from '../protocols/compare.js';
import { repr } from '../protocols/text.js';

const views = new WeakMap<Map<string, unknown>, Dict>();

/** An object's attributes as a dict. A change to either shows in the other. */
export function dictOver(attributes: Map<string, unknown>): Dict {
  let view = views.get(attributes);
  if (!view) {
    view = new Dict([], attributes);
    views.set(attributes, view);
  }
  return view;
}

/** The attributes of an object that takes `dict` as its `__dict__`. */
export function attributesIn(dict: Dict): Map<string, unknown> {
  // Attributes are looked up by string, which passes over any key of another type.
  const attributes = dict.table as Map<string, unknown>;
  views.set(attributes, dict);
  return attributes;
}

const mappingProxyType = new PyType('mappingproxy');

/** A class's `__dict__`. It is read-only, which keeps the built-in types the same for every render. */
export class MappingProxy extends PyObject {
  constructor(readonly dict: Dict) {
    super();
  }

  get type(): PyType {
    return mappingProxyType;
  }

  override toJs(convert: (value: unknown) => unknown): unknown {
    return convert(this.dict);
  }
}

const READERS =
  '__getitem__ __contains__ __iter__ __reversed__ __len__ __or__ __ror__ __str__ copy get items keys values';

function forward(name: string) {
  return (self: MappingProxy, args: unknown[], keywords: Keywords) =>
    call(getAttribute(self.dict, name), args, keywords);
}

define(mappingProxyType, instancesOf(MappingProxy))
  .constants({ __hash__: null })
  .methods(Object.fromEntries(READERS.split(' ').map((name) => [`${name}(*args, **keywords)`, forward(name)])))
  .methods({
    '__repr__()': (self) => `mappingproxy(${repr(self.dict)})`,
    '__eq__(other, /)': (self, other) => eq(self.dict, other),
  });
