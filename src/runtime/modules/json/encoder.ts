import { isoText } from '../../python/dates/host.js';
import { typeError } from '../../python/model/exceptions.js';
import { iteratorType, PyIterator } from '../../python/model/iterator.js';
import type { Instance } from '../../python/model/object.js';
import { isDate } from '../../python/model/realms.js';
import { typeName } from '../../python/model/types.js';
import { mul } from '../../python/operators.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { asStr, expectStr } from '../../python/protocols/expect.js';
import { toList, unpack } from '../../python/protocols/iteration.js';
import { str } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { joinTexts } from '../../python/text/building.js';
import { defineConfigurable, notationOf, optionsFrom } from './options.js';
import { Writer } from './writer.js';

export const ENCODER_DEFAULTS = {
  skipkeys: false,
  ensure_ascii: true,
  check_circular: true,
  allow_nan: true,
  sort_keys: false,
  indent: null,
  separators: null,
  default: null,
};

function initialize({ attributes }: Instance, ...given: unknown[]): void {
  const options = optionsFrom(ENCODER_DEFAULTS, given);
  for (const [name, value] of options) {
    if (name !== 'separators' && (name !== 'default' || value != null)) attributes.set(name, value);
  }
  const separators = options.get('separators');
  if (separators != null) {
    const [item, key] = unpack(separators, 2);
    attributes.set('item_separator', item ?? null).set('key_separator', key ?? null);
  } else if (options.get('indent') != null) attributes.set('item_separator', ',');
}

function writerFor(self: Instance): Writer {
  const option = (name: string) => getAttribute(self, name);
  const indent = option('indent');
  return new Writer({
    skipKeys: isTrue(option('skipkeys')),
    ensureAscii: isTrue(option('ensure_ascii')),
    allowNan: isTrue(option('allow_nan')),
    sortKeys: isTrue(option('sort_keys')),
    indent: indent == null ? undefined : (asStr(indent) ?? str(mul(' ', indent))),
    itemSeparator: expectStr(option('item_separator'), 'a separator'),
    keySeparator: expectStr(option('key_separator'), 'a separator'),
    substitute: (value) => call(option('default'), [value]),
  });
}

const [type, definition] = defineConfigurable('json.encoder', 'JSONEncoder');
export const encoderType = type;

definition.constants({ item_separator: ', ', key_separator: ': ' }).methods({
  [`__init__(${notationOf(ENCODER_DEFAULTS)})`]: initialize,
  'default(o)': (_self, value) => {
    // A `Date` has a JSON form of its own, but it is a datetime too, so the page's `default` has been asked first.
    if (isDate(value)) return isoText(value);
    throw typeError(`Object of type ${typeName(value)} is not JSON serializable`);
  },
  'encode(o)': (self, value) => {
    const chunks = call(getAttribute(self, 'iterencode'), [value], new Map([['_one_shot', true]]));
    return joinTexts(toList(chunks), '', (chunk) => str(chunk));
  },
  'iterencode(o, _one_shot?)': (self, value) => new PyIterator(iteratorType, [writerFor(self).write(value)]),
});
