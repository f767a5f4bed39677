import { Dict } from '../../python/collections/dict.js';
import { subscriptable } from '../../python/collections/receivers.js';
import { asMapping } from '../../python/host/mapping.js';
import { define, instancesOf } from '../../python/model/define.js';
import { AttributeError, pythonError, typeError } from '../../python/model/exceptions.js';
import { objectType, PyType, typeType } from '../../python/model/object.js';
import { callSpecial } from '../../python/protocols/call.js';
import { iterate, unpack } from '../../python/protocols/iteration.js';
import { str } from '../../python/protocols/text.js';
import { annotationsIn } from '../annotations.js';
import { namedtuple } from '../collections/namedtuple.js';
import { defineMixin, LibraryClass } from '../library-class.js';
import { Generic, itemsIn } from './aliases.js';

const namedTupleMeta = new LibraryClass('typing', 'NamedTupleMeta', [typeType]);
export const NamedTuple = new LibraryClass('typing', 'NamedTuple', [objectType], namedTupleMeta);

const RESERVED = /^(__(new|init|slots|getnewargs)__|_(fields|field_defaults|make|replace|asdict))$/;

function annotatedTuple(name: unknown, annotations: [string, unknown][], defaults: unknown[]): PyType {
  const type = namedtuple(
    name,
    annotations.map(([field]) => field),
    false,
    defaults,
    null,
  );
  type.members.set('__annotations__', new Dict(annotations));
  return type;
}

function defaultsOf(fields: readonly string[], body: ReadonlyMap<string, unknown>): unknown[] {
  const defaulted: string[] = [];
  for (const field of fields) {
    if (body.has(field)) defaulted.push(field);
    else if (defaulted.length > 0) {
      const earlier = `field${defaulted.length > 1 ? 's' : ''} ${defaulted.join(', ')}`;
      throw typeError(`Non-default namedtuple field ${field} cannot follow default ${earlier}`);
    }
  }
  return defaulted.map((field) => body.get(field));
}

function fromClassBody(_metaclass: unknown, name: unknown, bases: unknown, namespace: unknown): PyType {
  if (itemsIn(bases).some((base) => base !== NamedTuple && base !== Generic)) {
    throw typeError('can only inherit from a NamedTuple type and Generic');
  }
  const body = new Map(Array.from(asMapping(namespace)?.entries() ?? [], ([key, value]) => [str(key), value]));
  const annotations = annotationsIn(body);
  const fields = annotations.map(([field]) => field);
  const type = annotatedTuple(name, annotations, defaultsOf(fields, body));
  type.qualifiedName = str(body.get('__qualname__') ?? name);
  if (body.get('__doc__') === null) body.delete('__doc__');
  for (const key of [...fields, '__qualname__', '__classcell__']) body.delete(key);
  for (const [key, member] of body) {
    if (RESERVED.test(key)) throw pythonError(AttributeError, `Cannot overwrite NamedTuple attribute ${key}`);
    type.members.set(key, member);
    callSpecial(member, '__set_name__', type, key);
  }
  if (itemsIn(bases).includes(Generic)) defineMixin(type).classMethods(subscriptable);
  return type;
}

define(namedTupleMeta, instancesOf(PyType))
  .staticMethods({ '__new__(cls, typename, bases, ns, /)': fromClassBody })
  .methods({
    '__call__(typename, fields, /)': (_self, name, fields) => {
      const pairs = Array.from(iterate(fields), (pair) => unpack(pair, 2));
      return annotatedTuple(
        name,
        pairs.map(([field, type]) => [str(field), type]),
        [],
      );
    },
  });
