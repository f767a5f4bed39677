import { fromUnits, toBytes } from '../kinds.js';
import type { Codec } from './codec.js';
import { recoverBytes } from './errors.js';

export const latin1: Codec = {
  name: 'latin-1',
  unencodable: /[\u0100-\uffff]+/g,
  reason: 'ordinal not in range(256)',
  write: toBytes,
  read: fromUnits,
};

export const ascii: Codec = {
  name: 'ascii',
  unencodable: /[\x80-\uffff]+/g,
  reason: 'ordinal not in range(128)',
  write: toBytes,
  read: (bytes, errors) => {
    const recover = recoverBytes(ascii.name, bytes, errors);
    return fromUnits(bytes).replace(/[\x80-\xff]/g, (_, start: number) => recover(start, start + 1, ascii.reason));
  },
};
