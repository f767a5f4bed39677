import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { type Keywords, PyObject, PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { calling } from '../../python/objects/functions.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { asStr } from '../../python/protocols/expect.js';
import { getItem } from '../../python/protocols/items.js';
import { repr } from '../../python/protocols/text.js';
import { callMethod } from '../../python/statements/calls.js';

type Read = (target: unknown) => unknown;

/** Reads something from its one argument. It keeps the arguments that it was made with for its repr. */
class Getter extends PyObject {
  constructor(
    readonly type: PyType,
    readonly args: readonly unknown[],
    readonly keywords: Keywords,
    private readonly read: Read,
  ) {
    super();
  }

  override call(args: unknown[], keywords?: Keywords): unknown {
    if (keywords?.size) throw typeError(`${this.type.name}() takes no keyword arguments`);
    if (args.length !== 1) throw typeError(`${this.type.name} expected 1 argument, got ${args.length}`);
    return this.read(args[0]);
  }
}

function getterType(name: string, reader: (args: unknown[], keywords: Keywords) => Read): PyType {
  const type = new PyType(name);
  define(type, instancesOf(Getter))
    .construct(
      '*args, **keywords',
      (args: unknown[], keywords: Keywords) => new Getter(type, args, keywords, reader(args, keywords)),
    )
    .constants({ __module__: 'operator' })
    .methods({
      ...calling,
      '__copy__()': (self) => self,
      '__deepcopy__(memo, /)': (self) => self,
      '__repr__()': ({ args, keywords }) => {
        const named = Array.from(keywords, ([keyword, value]) => `${keyword}=${repr(value)}`);
        return `operator.${name}(${[...args.map(repr), ...named].join(', ')})`;
      },
    });
  return type;
}

/** A getter of one part gives it bare, and a getter of several gives a tuple. */
function partGetterType(name: string, reader: (part: unknown) => Read): PyType {
  return getterType(name, (parts, keywords) => {
    if (keywords.size > 0) throw typeError(`${name}() takes no keyword arguments`);
    const reads = parts.map(reader);
    const [first] = reads;
    if (!first) throw typeError(`${name} expected 1 argument, got 0`);
    return reads.length === 1 ? first : (target) => new Tuple(reads.map((read) => read(target)));
  });
}

export const getters = {
  itemgetter: partGetterType('itemgetter', (key) => (target) => getItem(target, key)),
  attrgetter: partGetterType('attrgetter', (path) => {
    const names = asStr(path)?.split('.');
    if (!names) throw typeError('attribute name must be a string');
    return (target) => names.reduce(getAttribute, target);
  }),
  methodcaller: getterType('methodcaller', ([method, ...args], keywords) => {
    if (method === undefined) throw typeError('methodcaller needs at least one argument, the method name');
    const name = asStr(method);
    if (name === undefined) throw typeError('method name must be a string');
    return (target) => callMethod(target, name, [...args], keywords);
  }),
};
