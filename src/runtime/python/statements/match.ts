import { Dict, type Mapping } from '../collections/dict.js';
import { asMapping } from '../host/mapping.js';
import { typeError } from '../model/exceptions.js';
import { Instance, objectType, PyType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { typeOf } from '../model/types.js';
import { asJsClass, isInstanceOf } from '../objects/instance-checks.js';
import { findAttribute, getAttribute, probeAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { expectStr } from '../protocols/expect.js';
import { toList, unpackWithStar } from '../protocols/iteration.js';
import { length } from '../protocols/truth.js';
import { spreadEntries } from './calls.js';

// Each gives the values for a pattern's parts, or undefined if the subject has another shape.

const SEQUENCES = new Set(['list', 'tuple', 'range', 'deque', 'Sequence']);
const OTHER_MAPPINGS = new Set(['mappingproxy', 'ChainMap', 'Mapping']);
/** The built-in types whose one positional pattern matches the whole subject, as in `case str(text)`. */
const MATCH_THEMSELVES = new Set(['bool', 'bytes', 'dict', 'float', 'frozenset', 'int', 'list', 'set', 'str', 'tuple']);

function extendsAny(type: PyType, builtins: ReadonlySet<string>): boolean {
  return type.mro.some(({ name, metaclass }) => !metaclass && builtins.has(name));
}

export function matchSequence(subject: unknown, count: number, star: number): readonly unknown[] | undefined {
  if (!extendsAny(typeOf(subject), SEQUENCES)) return undefined;
  if (star < 0) return length(subject) === count ? toList(subject) : undefined;
  return length(subject) >= count - 1 ? unpackWithStar(subject, count, star) : undefined;
}

export function matchMapping(subject: unknown, keys: readonly unknown[], wantsRest: boolean): unknown[] | undefined {
  const mapping = asMapping(subject) ?? asOtherMapping(subject);
  const values = keys.map((key) => mapping?.get(key));
  if (!mapping || values.includes(undefined)) return undefined;
  if (!wantsRest) return values;
  const rest = new Dict(mapping.entries());
  for (const key of keys) rest.delete(key);
  return [...values, rest];
}

function asOtherMapping(subject: unknown): Pick<Mapping, 'get' | 'entries'> | undefined {
  if (!extendsAny(typeOf(subject), OTHER_MAPPINGS)) return undefined;
  const absent = new Instance(objectType);
  return {
    get: (key) => {
      const value = call(getAttribute(subject, 'get'), [key, absent]);
      return value === absent ? undefined : (value ?? null);
    },
    entries: () => spreadEntries(subject),
  };
}

export function matchClass(
  subject: unknown,
  type: unknown,
  positional: number,
  names: string[],
): unknown[] | undefined {
  if (!(type instanceof PyType || asJsClass(type))) throw typeError('called match pattern must be a class');
  if (!isInstanceOf(subject, type)) return undefined;
  const declared = type instanceof PyType ? type.lookup('__match_args__') : undefined;
  const isWhole = declared === undefined && type instanceof PyType && extendsAny(type, MATCH_THEMSELVES);
  const order = declared instanceof Tuple ? declared.items : [];
  const allowed = isWhole ? 1 : order.length;
  if (positional > allowed) {
    const noun = `positional sub-pattern${allowed === 1 ? '' : 's'}`;
    throw typeError(`${findAttribute(type, '__name__')}() accepts ${allowed} ${noun} (${positional} given)`);
  }
  const attributes = [
    ...order.slice(0, positional).map((name) => expectStr(name, '__match_args__ elements')),
    ...names,
  ];
  const values = attributes.map((name) => probeAttribute(subject, name));
  if (values.includes(undefined)) return undefined;
  return isWhole && positional === 1 ? [subject, ...values] : values;
}
