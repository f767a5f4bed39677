// A str or bytes that is too long for a line, as adjacent literals. The last has `reserved` less room than the rest.
import { append } from '../../python/allowance.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr, str } from '../../python/protocols/text.js';
import { callMethod } from '../../python/statements/calls.js';
import { codePointLength } from '../../python/text/code-points.js';
import { fromUnits, toBytes } from '../../python/text/kinds.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: Python counts the four separators as white space
const WORD_START = /(?<=[\p{White_Space}\x1c-\x1f])(?![\p{White_Space}\x1c-\x1f])/u;

/** As many pieces in each literal as there is room for, and at least one. */
function pack(pieces: readonly string[], room: number, reserved: number, quote: (text: string) => string): string[] {
  const literals: string[] = [];
  let open = '';
  for (const [index, piece] of pieces.entries()) {
    const fits = codePointLength(quote(open + piece)) <= room - (index === pieces.length - 1 ? reserved : 0);
    if (!fits && open !== '') append(literals, quote(open));
    open = fits ? open + piece : piece;
  }
  return [...literals, quote(open)];
}

export function strLiterals(text: string, room: number, reserved: number): string[] {
  const lines = toList(callMethod(text, 'splitlines', [true])).map((line) => str(line));
  return lines.flatMap((line, index) => {
    const own = index === lines.length - 1 ? reserved : 0;
    const whole = repr(line);
    return codePointLength(whole) <= room - own ? whole : pack(line.split(WORD_START), room, own, repr);
  });
}

/** They are cut at multiples of four, and only a shorter piece at the end leaves room. */
export function bytesLiterals(bytes: Uint8Array, room: number, reserved: number): string[] {
  const pieces = fromUnits(bytes).match(/.{1,4}/gs) ?? [];
  return pack(pieces, room, bytes.length % 4 === 0 ? 0 : reserved, (text) => repr(toBytes(text)));
}
