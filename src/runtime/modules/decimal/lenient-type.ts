// What a number that came from JavaScript does otherwise than a plain Decimal.

import { calculateDecimalsWith } from '../../python/host/decimals.js';
import { define } from '../../python/model/define.js';
import { noSuchAttribute } from '../../python/protocols/attributes.js';
import { callMember } from '../../python/protocols/call.js';
import { findJsMember } from '../../python/protocols/host-members.js';
import { exactly } from './construct.js';
import { Context } from './context.js';
import { asDecimal, Decimal, decimalType, lenientType } from './decimal.js';
import { toFixedText, toText } from './text.js';

/** JavaScript writes whole numbers out up to here. */
const MOST_ZEROS = 21;

/** Python would show `100 / 0.5` as `2.0E+2`. */
function show({ value }: Decimal): string {
  return Math.abs(value.adjusted) < MOST_ZEROS ? toFixedText(value) : toText(value);
}

/** Reading a value should cost no call to CPython for its context, and set no flag. */
const reading = new Context();
reading.share();

define(lenientType, asDecimal)
  .construct('value, /', (source) => new Decimal(exactly(source, lenientType, reading), lenientType))
  .constants({ __module__: 'decimal' })
  .methods({
    '__str__()': show,
    '__format__(format_spec, /)': (self, spec) =>
      spec === '' ? show(self) : callMember(decimalType.lookup('__format__'), self, [spec]),
    // As in `(price * 2).toFixed(2)`.
    '__getattr__(name, /)': (self, name: string) => {
      const member = findJsMember(self.toJs(), name);
      if (member === undefined) throw noSuchAttribute(self, name);
      return member;
    },
  });

calculateDecimalsWith(lenientType);
