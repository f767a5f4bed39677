import { valueError } from '../../python/model/exceptions.js';
import type { Instance } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { expectSize, expectStr } from '../../python/protocols/expect.js';
import { isTrue } from '../../python/protocols/truth.js';
import { codePointIndex, sliceCodePoints } from '../../python/text/code-points.js';
import { decodeError, JSONDecodeError } from './decode-error.js';
import { defineConfigurable, notationOf, optionsFrom } from './options.js';
import { Reader } from './reader.js';

const DEFAULTS = {
  object_hook: null,
  parse_float: null,
  parse_int: null,
  parse_constant: null,
  strict: true,
  object_pairs_hook: null,
};

function readerFor(self: Instance, text: string, offset?: number): Reader {
  const option = (name: string) => getAttribute(self, name);
  const hooks = {
    object: option('object_hook'),
    pairs: option('object_pairs_hook'),
    float: option('parse_float'),
    int: option('parse_int'),
    constant: option('parse_constant'),
    strict: isTrue(option('strict')),
  };
  return new Reader(text, hooks, offset);
}

const [decoderType, definition] = defineConfigurable('json.decoder', 'JSONDecoder');

definition.methods({
  [`__init__(${notationOf(DEFAULTS)})`]: (self, ...given) => {
    for (const [name, value] of optionsFrom(DEFAULTS, given)) self.attributes.set(name, value);
  },
  'decode(s)': (self, given) => {
    const text = expectStr(given, 'the JSON text');
    const reader = readerFor(self, text);
    reader.skipSpace();
    const value = reader.value();
    if (reader.skipSpace() !== undefined) throw decodeError('Extra data', text, reader.offset);
    return value;
  },
  'raw_decode(s, idx?)': (self, given, index = 0) => {
    const [text, start] = [expectStr(given, 'the JSON text'), expectSize(index)];
    if (start < 0) throw valueError('idx cannot be negative');
    const reader = readerFor(self, text, sliceCodePoints(text, 0, start).length);
    return tuple(reader.value(), codePointIndex(text, reader.offset));
  },
});

export const members = { JSONDecodeError, JSONDecoder: decoderType };
