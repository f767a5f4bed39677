import { fromUnits } from '../kinds.js';
import type { Codec } from './codec.js';
import { recoverBytes } from './errors.js';

export const utf8: Codec = {
  name: 'utf-8',
  unencodable: /\p{Surrogate}+/gu,
  reason: 'surrogates not allowed',
  write: (text) => new TextEncoder().encode(text),
  read,
};

export const utf8WithSignature: Codec = {
  ...utf8,
  write: (text) => utf8.write(`\ufeff${text}`),
  read: (bytes, errors) => read(fromUnits(bytes.subarray(0, 3)) === '\xef\xbb\xbf' ? bytes.subarray(3) : bytes, errors),
};

function read(bytes: Uint8Array, errors: string): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const whole = decoder.decode(bytes);
  if (!whole.includes('\ufffd')) return whole;

  const recover = recoverBytes(utf8.name, bytes, errors);
  let text = '';
  let decoded = 0;
  for (let start = 0; start < bytes.length; ) {
    const size = sequenceSize(bytes[start] ?? 0);
    let end = start + 1;
    while (end < start + size && continues(bytes, start, end)) end++;
    if (end !== start + size) {
      const cut = end === bytes.length ? 'unexpected end of data' : 'invalid continuation byte';
      text += decoder.decode(bytes.subarray(decoded, start)) + recover(start, end, size ? cut : 'invalid start byte');
      decoded = end;
    }
    start = end;
  }
  return text + decoder.decode(bytes.subarray(decoded));
}

/** How many bytes a sequence with this first byte has. Zero if none starts so. */
function sequenceSize(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

type ByteRange = readonly [lowest: number, highest: number];

/** Second bytes that rule out overlong forms, surrogates and what lies past U+10FFFF: RFC 3629, section 4. */
const SECOND_BYTES = new Map<number | undefined, ByteRange>([
  [0xe0, [0xa0, 0xbf]],
  [0xed, [0x80, 0x9f]],
  [0xf0, [0x90, 0xbf]],
  [0xf4, [0x80, 0x8f]],
]);

function continues(bytes: Uint8Array, start: number, offset: number): boolean {
  const narrowed = offset === start + 1 ? SECOND_BYTES.get(bytes[start]) : undefined;
  const [lowest, highest] = narrowed ?? [0x80, 0xbf];
  const byte = bytes[offset] ?? 0;
  return byte >= lowest && byte <= highest;
}
