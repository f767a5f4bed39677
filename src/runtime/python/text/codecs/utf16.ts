import type { Codec } from './codec.js';
import { recoverBytes } from './errors.js';

const isHigh = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
const isLow = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

function withByteOrder(name: string, littleEndian: boolean) {
  function write(text: string): Uint8Array {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
    return new Uint8Array(view.buffer);
  }

  function read(bytes: Uint8Array, errors: string, from = 0): string {
    const recover = recoverBytes(name, bytes, errors);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const size = bytes.length;
    let text = '';
    for (let start = from; start < size; start += 2) {
      if (start + 2 > size) return text + recover(start, size, 'truncated data');
      const unit = view.getUint16(start, littleEndian);
      if (!isHigh(unit)) {
        text += isLow(unit) ? recover(start, start + 2, 'illegal encoding') : String.fromCharCode(unit);
        continue;
      }
      if (start + 4 > size) return text + recover(start, size, 'unexpected end of data');
      const next = view.getUint16(start + 2, littleEndian);
      text += isLow(next) ? String.fromCharCode(unit, next) : recover(start, start + 2, 'illegal UTF-16 surrogate');
      if (isLow(next)) start += 2;
    }
    return text;
  }

  return { name, unencodable: /\p{Surrogate}/gu, reason: 'surrogates not allowed', write, read } satisfies Codec;
}

export const utf16le = withByteOrder('utf-16-le', true);
export const utf16be = withByteOrder('utf-16-be', false);

/** Writes a byte-order mark, and obeys one. With none it is little-endian, as CPython is on common hardware. */
export const utf16: Codec = {
  ...utf16le,
  name: 'utf-16',
  write: (text) => utf16le.write(`\ufeff${text}`),
  read: (bytes, errors) => {
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16be.read(bytes, errors, 2);
    return utf16le.read(bytes, errors, bytes[0] === 0xff && bytes[1] === 0xfe ? 2 : 0);
  },
};
