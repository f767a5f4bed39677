import type { Instance, Keywords } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { floatType, intType, strType } from '../../python/model/types.js';
import { add, mod } from '../../python/operators.js';
import { getAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { asStr } from '../../python/protocols/expect.js';
import { hash } from '../../python/protocols/hash.js';
import { getItem, isIn } from '../../python/protocols/items.js';
import { str } from '../../python/protocols/text.js';
import { callMethod } from '../../python/statements/calls.js';
import { LibraryClass } from '../library-class.js';
import { definePlainClass } from '../plain-class.js';
import { Sequence } from './abc/sequences.js';
import { dataOf, sequenceMethods, unwrapping } from './wrappers.js';

export const UserString = new LibraryClass('collections', 'UserString', [Sequence], Sequence.type);

const operand = unwrapping(UserString);
const textOf = (value: unknown) => (asStr(value) === undefined ? str(operand(value)) : value);
const like = (self: Instance, text: unknown) => call(self.type, [text]);

/** The methods of str whose result is wrapped again, those whose result is not, and those that take a `UserString`. */
const WRAPPED = `capitalize casefold center expandtabs ljust lower lstrip removeprefix removesuffix replace rjust rstrip
  strip swapcase title translate upper zfill`.split(/\s+/);
const PLAIN = `count encode endswith find format format_map index isalnum isalpha isascii isdecimal isdigit isidentifier
  islower isnumeric isprintable isspace istitle isupper join partition rfind rindex rpartition rsplit split splitlines
  startswith`.split(/\s+/);
const UNWRAPPING = new Set(['count', 'find', 'index', 'removeprefix', 'removesuffix', 'replace', 'rfind', 'rindex']);

function forwarded(name: string) {
  const method = (self: Instance, args: unknown[], keywords: Keywords) => {
    const result = callMethod(dataOf(self), name, UNWRAPPING.has(name) ? args.map(operand) : args, keywords);
    return WRAPPED.includes(name) ? like(self, result) : result;
  };
  return [`${name}(*args, **kwds)`, method] as const;
}

definePlainClass(UserString, 'collections')
  .constants({ maketrans: getAttribute(strType, 'maketrans') })
  .methods({
    ...sequenceMethods(operand),
    ...Object.fromEntries([...WRAPPED, ...PLAIN].map(forwarded)),
    '__init__(seq)': (self, value) => setAttribute(self, 'data', textOf(value)),
    '__str__()': (self) => str(dataOf(self)),
    '__int__()': (self) => call(intType, [dataOf(self)]),
    '__float__()': (self) => call(floatType, [dataOf(self)]),
    '__hash__()': (self) => hash(dataOf(self)),
    '__getnewargs__()': (self) => tuple(dataOf(self)),
    '__contains__(char)': (self, part) => isIn(operand(part), dataOf(self)),
    '__getitem__(index)': (self, index) => like(self, getItem(dataOf(self), index)),
    '__add__(other)': (self, other) => like(self, add(dataOf(self), textOf(other))),
    '__radd__(other)': (self, other) => like(self, add(textOf(other), dataOf(self))),
    '__mod__(args)': (self, values) => like(self, mod(dataOf(self), values)),
    '__rmod__(template)': (self, template) => like(self, mod(str(template), self)),
  });
