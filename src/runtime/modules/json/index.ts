import { functions } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import type { Keywords } from '../../python/model/object.js';
import { typeName } from '../../python/model/types.js';
import { call } from '../../python/protocols/call.js';
import { asStr } from '../../python/protocols/expect.js';
import { iterate } from '../../python/protocols/iteration.js';
import { callMethod } from '../../python/statements/calls.js';
import { decode } from '../../python/text/codecs/index.js';
import { asBytes } from '../../python/text/kinds.js';
import { decodeError } from './decode-error.js';
import { members as decoding } from './decoder.js';
import { ENCODER_DEFAULTS, encoderType } from './encoder.js';

/** A subclass is given every option, as in CPython, since its `__init__` may count on them. */
function makeEncoder(cls: unknown, options: Keywords): unknown {
  if (cls == null) return call(encoderType, [], options);
  return call(cls, [], new Map([...Object.entries(ENCODER_DEFAULTS), ...options]));
}

/** JSON starts with an ASCII character, so its first bytes tell how it is encoded. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || first === 0xfe) return 'utf-16';
  if (first === 0) return 'utf-16-be';
  return second === 0 ? 'utf-16-le' : 'utf-8-sig';
}

function textOf(source: unknown): string {
  const text = asStr(source);
  if (text?.startsWith('\ufeff')) throw decodeError('Unexpected UTF-8 BOM (decode using utf-8-sig)', text, 0);
  if (text !== undefined) return text;
  const bytes = asBytes(source);
  if (!bytes) throw typeError(`the JSON object must be str, bytes or bytearray, not ${typeName(source)}`);
  return decode('loads', bytes, encodingOf(bytes));
}

function loads(source: unknown, cls: unknown, options: Keywords): unknown {
  const text = textOf(source);
  return callMethod(call(cls ?? decoding.JSONDecoder, [], options), 'decode', [text]);
}

export const members: Record<string, unknown> = {
  ...decoding,
  ...functions({
    'dumps(obj, *, cls?, **kw)': (value, cls, options: Keywords) =>
      callMethod(makeEncoder(cls, options), 'encode', [value]),
    'dump(obj, fp, *, cls?, **kw)': (value, file, cls, options: Keywords) => {
      for (const chunk of iterate(callMethod(makeEncoder(cls, options), 'iterencode', [value])))
        callMethod(file, 'write', [chunk]);
    },
    'loads(s, *, cls?, **kw)': loads,
    'load(fp, *, cls?, **kw)': (file, cls, options: Keywords) => loads(callMethod(file, 'read'), cls, options),
  }),
  JSONEncoder: encoderType,
};
