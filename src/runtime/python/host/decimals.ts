// A decimal of JavaScript's keeps its text and its members. Used as a number, it is handed to the module `decimal`.

import { Failure } from '../../failure.js';
import { define } from '../model/define.js';
import { JS_NUMERAL } from '../model/js-decimals.js';
import { NotImplemented, PyObject, PyType } from '../model/object.js';
import { jsDecimalType, jsObjectType, typeOf } from '../model/types.js';
import { getAttribute } from '../protocols/attributes.js';
import { call, callMember, callSpecial } from '../protocols/call.js';
import { asStr } from '../protocols/expect.js';
import { findJsMember } from '../protocols/host-members.js';
import { str } from '../protocols/text.js';

let loadModule: (() => void) | undefined;
let numberType: PyType | undefined;

/** The runtime can load nothing itself, so the engine says how. `phml/runtime` has the module from the start. */
export function loadDecimalsWith(load: () => void): void {
  loadModule = load;
}

/** For the module to call as it loads, with the subclass of `Decimal` that stands for JavaScript's. */
export function calculateDecimalsWith(type: PyType): void {
  numberType = type;
}

/** Whether this is the type of a decimal from JavaScript, or of a result that is worked out from one. */
export function isLenient(type: PyType): boolean {
  return type === jsDecimalType || type === numberType;
}

function toNumber(value: unknown): unknown {
  if (!numberType) loadModule?.();
  if (!numberType) throw new Failure('UNAVAILABLE', 'phml cannot load the module decimal, which this number needs');
  return call(numberType, [value]);
}

const BINARY = 'add sub mul truediv floordiv mod divmod pow'.split(' ').flatMap((name) => [name, `r${name}`]);
const OTHERS = 'lt le gt ge neg pos abs bool int float round trunc floor ceil hash'.split(' ');

const forwarded = Object.fromEntries(
  [...BINARY, ...OTHERS].map((name) => [
    `__${name}__(*args)`,
    (self: object, args: unknown[]) => callSpecial(toNumber(self), `__${name}__`, ...args),
  ]),
);

/** It is equal to text that spells it, as by its own `equals()`: that is how a form sends it back. */
function isEqual(self: object, other: unknown): unknown {
  if (other == null) return NotImplemented;
  const text = asStr(other);
  return callSpecial(toNumber(self), '__eq__', text !== undefined && JS_NUMERAL.test(text) ? toNumber(text) : other);
}

/** What it does as any other JavaScript object does. It is no subtype, since it has no length and no items. */
const asObject = Object.fromEntries(
  ['__repr__', '__getitem__', '__contains__', '__setattr__', '__setitem__'].map((dunder) => [
    `${dunder}(*args)`,
    (self: object, args: unknown[]) => callMember(jsObjectType.lookup(dunder), self, args),
  ]),
);

const borrowedType = new PyType('method_descriptor');

/** A method of `Decimal`, for a value that has no member of that name itself. */
class Borrowed extends PyObject {
  constructor(private readonly name: string) {
    super();
  }

  get type(): PyType {
    return borrowedType;
  }

  override bind(self: unknown): unknown {
    return self === undefined ? this : (findJsMember(self, this.name) ?? getAttribute(toNumber(self), this.name));
  }
}

const METHODS =
  `adjusted as_integer_ratio as_tuple compare copy_abs copy_negate copy_sign exp is_finite is_infinite is_nan
  is_signed is_zero ln log10 max min normalize quantize scaleb sqrt to_integral to_integral_value`.split(/\s+/);

define<object>(jsDecimalType, (value) => (typeOf(value) === jsDecimalType ? Object(value) : undefined))
  // `statistics` makes its result by calling the type of the data.
  .construct('value, /', toNumber)
  .constants({ __iter__: null, ...Object.fromEntries(METHODS.map((name) => [name, new Borrowed(name)])) })
  .methods({
    ...asObject,
    ...forwarded,
    '__eq__(other, /)': isEqual,
    '__format__(format_spec, /)': (self, spec) =>
      spec === '' ? str(self) : callSpecial(toNumber(self), '__format__', spec),
  });
