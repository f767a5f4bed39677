import { type Int, makeInt } from '../../python/model/numbers.js';
import { bitLength } from '../../python/numbers/binary.js';

export const STATE_WORDS = 624;
const MIDDLE = 397;

/** MT19937: Matsumoto and Nishimura, "Mersenne Twister", with their initialisation of 2002. */
export class Twister {
  readonly state = new Uint32Array(STATE_WORDS);
  position = STATE_WORDS;

  #at(index: number): number {
    return this.state[index % STATE_WORDS] ?? 0;
  }

  /** The word before `index`, scrambled. */
  #spread(index: number, multiplier: number): number {
    const previous = this.#at(index - 1);
    return Math.imul(previous ^ (previous >>> 30), multiplier);
  }

  seed(key: ArrayLike<number>): void {
    const { state } = this;
    state[0] = 19_650_218;
    for (let index = 1; index < STATE_WORDS; index++) state[index] = this.#spread(index, 1_812_433_253) + index;

    const keyed = Math.max(STATE_WORDS, key.length);
    for (let step = 0; step < keyed + STATE_WORDS - 1; step++) {
      const index = 1 + (step % (STATE_WORDS - 1));
      const keyIndex = step % key.length;
      const mixed = this.#at(index) ^ this.#spread(index, step < keyed ? 1_664_525 : 1_566_083_941);
      state[index] = mixed + (step < keyed ? (key[keyIndex] ?? 0) + keyIndex : -index);
      if (index === STATE_WORDS - 1) state[0] = this.#at(index);
    }
    state[0] = 0x8000_0000;
    this.position = STATE_WORDS;
  }

  #twist(): void {
    for (let index = 0; index < STATE_WORDS; index++) {
      const joined = (this.#at(index) & 0x8000_0000) | (this.#at(index + 1) & 0x7fff_ffff);
      this.state[index] = this.#at(index + MIDDLE) ^ (joined >>> 1) ^ (joined & 1 ? 0x9908_b0df : 0);
    }
    this.position = 0;
  }

  #word(): number {
    if (this.position >= STATE_WORDS) this.#twist();
    let word = this.#at(this.position++);
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c_5680;
    word ^= (word << 15) & 0xefc6_0000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  /** In [0, 1), with 53 random bits. */
  fraction(): number {
    return ((this.#word() >>> 5) * 2 ** 26 + (this.#word() >>> 6)) / 2 ** 53;
  }

  /** Words are drawn from the least significant up. */
  bits(count: number): Int {
    if (count <= 32) return count === 0 ? 0 : this.#word() >>> (32 - count);
    const words: string[] = [];
    for (let left = count; left > 0; left -= 32)
      words.push(this.bits(Math.min(left, 32)).toString(16).padStart(8, '0'));
    return makeInt(BigInt(`0x${words.reverse().join('')}`));
  }

  /** In [0, limit), for a positive limit. */
  below(limit: Int): Int {
    const count = limit < 2 ** 32 ? 32 - Math.clz32(Number(limit)) : bitLength(BigInt(limit));
    for (;;) {
      const drawn = this.bits(count);
      if (drawn < limit) return drawn;
    }
  }
}
