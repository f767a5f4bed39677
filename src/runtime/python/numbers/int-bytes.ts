import { checkBits, checkCharacters } from '../allowance.js';
import { OverflowError, pythonError, typeError, valueError } from '../model/exceptions.js';
import { type Int, makeInt } from '../model/numbers.js';
import { typeName } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { asStr, expectSize, expectStr } from '../protocols/expect.js';
import { isIterable, toList } from '../protocols/iteration.js';
import { isTrue } from '../protocols/truth.js';
import { asBytes, expectByte } from '../text/kinds.js';
import { bitLength } from './binary.js';

export function intToBytes(value: Int, length: unknown = 1, byteorder: unknown, signed: unknown): Uint8Array {
  const size = expectSize(length);
  const isLittle = isLittleEndian(byteorder, 'to_bytes');
  const isSigned = isTrue(signed);
  if (size < 0) throw valueError('length argument must be non-negative');
  if (value < 0 && !isSigned) throw pythonError(OverflowError, "can't convert negative int to unsigned");
  checkCharacters(size);

  const int = BigInt(value);
  const bitsNeeded = bitLength(int < 0n ? ~int : int) + Number(isSigned && int !== 0n);
  if (bitsNeeded > size * 8) throw pythonError(OverflowError, 'int too big to convert');
  const hex = BigInt.asUintN(size * 8, int)
    .toString(16)
    .padStart(size * 2, '0');
  const bytes = new Uint8Array(size).map((_, index) => Number.parseInt(hex.slice(index * 2, index * 2 + 2), 16));
  return isLittle ? bytes.reverse() : bytes;
}

export function intFromBytes(source: unknown, byteorder: unknown, signed: unknown): Int {
  const isLittle = isLittleEndian(byteorder, 'from_bytes');
  const bytes = bytesOf(source);
  checkBits(bytes.length * 8);
  const pairs = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'));
  const unsigned = BigInt(`0x0${(isLittle ? pairs.reverse() : pairs).join('')}`);
  return makeInt(isTrue(signed) ? BigInt.asIntN(pairs.length * 8, unsigned) : unsigned);
}

function isLittleEndian(byteorder: unknown, method: string): boolean {
  const order = byteorder === undefined ? 'big' : expectStr(byteorder, `${method}() argument 'byteorder'`);
  if (order !== 'little' && order !== 'big') throw valueError("byteorder must be either 'little' or 'big'");
  return order === 'little';
}

function bytesOf(source: unknown): ArrayLike<number> {
  const bytes = asBytes(callSpecial(source, '__bytes__') ?? source);
  if (bytes) return bytes;
  if (asStr(source) !== undefined || !isIterable(source)) {
    throw typeError(`cannot convert '${typeName(source)}' object to bytes`);
  }
  return toList(source).map(expectByte);
}
