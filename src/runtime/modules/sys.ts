import { functions } from '../python/model/define.js';
import { makeFloat } from '../python/model/numbers.js';
import { Instance } from '../python/model/object.js';
import { Tuple, tupleType } from '../python/model/tuple.js';
import { expectStr } from '../python/protocols/expect.js';
import { repr } from '../python/protocols/text.js';
import { length } from '../python/protocols/truth.js';
import { defineMixin, LibraryClass } from './library-class.js';

/** A tuple with named items. Unlike a `namedtuple`, its class cannot be changed. */
function record(name: string, fields: Readonly<Record<string, unknown>>): Instance {
  const type = new LibraryClass('sys', name, [tupleType]);
  const shown = Object.entries(fields).map(([field, value]) => `${field}=${repr(value)}`);
  defineMixin(type)
    .constants(fields)
    .methods({ '__repr__()': () => `sys.${name}(${shown.join(', ')})` });
  type.givesDict = false;
  return new Instance(type, new Tuple(Object.values(fields)));
}

const streamType = new LibraryClass('_io', 'TextIOWrapper');
streamType.givesDict = false;
defineMixin(streamType).methods({
  'write(text, /)': (_self, value) => {
    const text = expectStr(value, 'write() argument');
    process.stderr.write(text);
    return length(text);
  },
  // Nothing is held back.
  'flush()': () => null,
});

export const members: Record<string, unknown> = {
  float_info: record('float_info', {
    max: makeFloat(Number.MAX_VALUE),
    max_exp: 1024,
    max_10_exp: 308,
    min: 2 ** -1022,
    min_exp: -1021,
    min_10_exp: -307,
    dig: 15,
    mant_dig: 53,
    epsilon: Number.EPSILON,
    radix: 2,
    rounds: 1,
  }),
  maxsize: 2n ** 63n - 1n,
  maxunicode: 0x10ffff,
  stderr: new Instance(streamType),
  version_info: record('version_info', { major: 3, minor: 14, micro: 0, releaselevel: 'final', serial: 0 }),
  ...functions({ 'intern(string, /)': (text) => expectStr(text, 'intern() argument') }),
};
