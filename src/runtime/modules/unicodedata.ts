// JavaScript has Unicode's tables, but gives them out only through `normalize` and regular expressions.
import { Failure } from '../failure.js';
import { activeAllowance, checkCharacters } from '../python/allowance.js';
import { functions } from '../python/model/define.js';
import { typeError, valueError } from '../python/model/exceptions.js';
import { typeName } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { codePointLength } from '../python/text/code-points.js';

const CATEGORIES = 'Ll Lu Lo Lt Lm Mn Mc Me Nd Nl No Zs Zl Zp Po Pd Ps Pe Pc Pi Pf So Sm Sc Sk Cc Cf Cs Co Cn'.split(
  ' ',
);

/** Each combining class but 0, in order, with a character that has it. Unicode never changes a character's class. */
const CLASSES = `1:334 6:16ff0 7:93c 8:3099 9:94d 10:5b0 11:5b1 12:5b2 13:5b3 14:5b4 15:5b5 16:5b6 17:5b7 18:5b8 19:5b9
  20:5bb 21:5bc 22:5bd 23:5bf 24:5c1 25:5c2 26:fb1e 27:64b 28:64c 29:64d 30:618 31:619 32:61a 33:651 34:652 35:670 36:711
  84:c55 91:c56 103:e38 107:e48 118:eb8 122:ec8 129:f71 130:f72 132:f74 202:321 214:1dce 216:31b 218:1dfa 220:316 222:59a
  224:302e 226:1d16d 228:5ae 230:300 232:315 233:35c 234:35d 240:345`
  .split(/\s+/)
  .map((entry) => entry.split(':'))
  .map(([rank, code]) => ({ rank: Number(rank), sample: String.fromCodePoint(Number(`0x${code}`)) }));

let categoryPattern: RegExp | undefined;

function categoryOf(character: string): string | undefined {
  categoryPattern ??= new RegExp(CATEGORIES.map((name) => `(\\p{${name}})`).join('|'), 'u');
  return CATEGORIES[(categoryPattern.exec(character)?.lastIndexOf(character) ?? 0) - 1];
}

/** Normalising swaps two marks exactly if the first has the higher class, and neither has class 0. */
const swaps = (first: string, second: string) => (first + second).normalize('NFD') !== first + second;

/** By mark, of which there are only a few thousand. */
const ranks = new Map<string, number>();

function rankOf(mark: string): number {
  let rank = ranks.get(mark);
  if (rank === undefined) {
    const combines = CLASSES.some(({ sample }) => swaps(mark, sample) || swaps(sample, mark));
    rank = (combines && CLASSES.find(({ sample }) => !swaps(mark, sample))?.rank) || 0;
    ranks.set(mark, rank);
  }
  return rank;
}

/** A character that decomposes has a class only if all of its parts have that one. */
function combiningClassOf(character: string): number {
  if (!/\p{M}/u.test(character)) return 0;
  const [rank = 0, ...others] = Array.from(character.normalize('NFD'), rankOf);
  return others.every((other) => other === rank) ? rank : 0;
}

function expectText(value: unknown, what: string): string {
  const text = asStr(value);
  if (text === undefined) throw typeError(`${what} must be str, not ${value === null ? 'None' : typeName(value)}`);
  return text;
}

function expectCharacter(value: unknown, caller: string): string {
  const text = expectText(value, `${caller}() argument`);
  const size = codePointLength(text);
  if (size !== 1) throw typeError(`${caller}(): argument must be a unicode character, not a string of length ${size}`);
  return text;
}

/** The two halfwidth sound marks are letters, but decompose to marks. */
const LONG_RUN_OF_MARKS = /[\p{M}\uff9e\uff9f]{32,}/gu;

/** Marks in a row are put in order one by one, which takes the square of their number in steps. */
function checkMarks(text: string): void {
  let steps = 0;
  for (const [run] of text.matchAll(LONG_RUN_OF_MARKS)) steps += run.length ** 2;
  if (steps <= activeAllowance().size) return;
  throw new Failure(
    'LIMIT_EXCEEDED',
    'this text has more combining marks in a row than limits.size allows to be put in order',
  );
}

function normalized(caller: string, givenForm: unknown, value: unknown): string {
  const [form, text] = [expectText(givenForm, `${caller}() argument 1`), expectText(value, `${caller}() argument 2`)];
  if (text === '') return text;
  if (!/^NFK?[CD]$/.test(form)) throw valueError('invalid normalization form');
  // One character can become eighteen, so the text is measured both before and after.
  checkCharacters(text.length, 0);
  checkMarks(text);
  const result = text.normalize(form);
  checkCharacters(result.length);
  return result;
}

export const members = functions({
  'normalize(form, unistr, /)': (form, text) => normalized('normalize', form, text),
  'is_normalized(form, unistr, /)': (form, text) => normalized('is_normalized', form, text) === asStr(text),
  'category(chr, /)': (value) => categoryOf(expectCharacter(value, 'category')),
  'combining(chr, /)': (value) => combiningClassOf(expectCharacter(value, 'combining')),
});
