import { codePointAt, firstCharacter } from '../../../python/text/code-points.js';
import { Flag } from '../flags.js';

/** No script beyond Adlam has case. */
const LAST_CASED = 0x1e943;

/** What a backreference that ignores case compares: each character in lower case, taken alone. */
export function lowerEach(text: string, flags: number): string {
  return text.replace(flags & Flag.UNICODE ? /\p{Changes_When_Lowercased}/gu : /[A-Z]/g, (letter) =>
    firstCharacter(letter.toLowerCase()),
  );
}

/** The sets of code points that match one another when case is ignored, such as `s`, `S` and `ſ`. */
function findFamilies(last: number): number[][] {
  const families = new Map<string, number[]>();
  const hasCase = /\p{Changes_When_Casemapped}/u;
  for (let codePoint = 0; codePoint <= last; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (!hasCase.test(character)) continue;
    const key = firstCharacter(character.toLowerCase()).toUpperCase();
    families.set(key, [...(families.get(key) ?? []), codePoint]);
  }
  return [...families.values()];
}

const familiesUpTo = new Map<number, number[][]>();

/**
 * The code points outside a range that match one inside it when case is ignored. JavaScript's `i` flag
 * cannot serve: it covers a whole pattern, and folds some letters differently.
 */
export function otherCases(low: number, high: number, flags: number): number[] {
  const last = flags & Flag.UNICODE ? LAST_CASED : codePointAt('z', 0);
  const families = familiesUpTo.get(last) ?? findFamilies(last);
  familiesUpTo.set(last, families);
  const isInside = (codePoint: number) => codePoint >= low && codePoint <= high;
  return families
    .filter((family) => family.some(isInside))
    .flat()
    .filter((codePoint) => !isInside(codePoint));
}
