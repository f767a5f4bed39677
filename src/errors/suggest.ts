import { distance } from 'fastest-levenshtein';

/** ` Did you mean X?`, or nothing if no candidate is near. */
export function didYouMean(wrong: string, candidates: Iterable<string>, show = (name: string) => name): string {
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wrong.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = distance(wrong.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best === undefined ? '' : ` Did you mean ${show(best)}?`;
}

/** The candidate that `wrong` is a slip of the fingers for. It is stricter than `didYouMean`, as `wrong` may be right. */
export function slipFor(wrong: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const slips = candidate === wrong ? undefined : slipsBetween(wrong, candidate);
    if (slips !== undefined && slips < least && !differInAWord(wrong, candidate)) [best, least] = [candidate, slips];
  }
  return best;
}

/** Undefined if there are more than a name of that length may have. */
function slipsBetween(wrong: string, right: string): number | undefined {
  const plain = (name: string) => name.toLowerCase().replace(/(?<=.)[-_]/g, '');
  const letters = (name: string) => [...name].sort().join('');
  const [written, meant] = [plain(wrong), plain(right)];
  if (Math.abs(meant.length - written.length) > 2) return undefined;
  const edits = distance(written, meant);
  // Two letters that change places are one slip.
  const slips = edits === 2 && letters(written) === letters(meant) ? 1 : edits;
  return slips <= (written.length < 3 ? 0 : written.length < 8 ? 1 : 2) ? slips : undefined;
}

/** `max_price` is near `min_price`, and `category_id` is near `category`, but nobody types one for the other. */
function differInAWord(wrong: string, right: string): boolean {
  const wordsOf = (name: string) => name.split(/[-_]|(?=\p{Lu})|(?<=\D)(?=\d)/u).map((word) => word.toLowerCase());
  const [written, meant] = [wordsOf(wrong), wordsOf(right)];
  if (written.join('') === meant.join('')) return false;
  const less = (words: string[], others: string[]) => words.filter((word) => !others.includes(word)).join('');
  return slipsBetween(less(written, meant), less(meant, written)) === undefined;
}

/** A reason, and then what to do about it, if that is known. */
export function withHint(reason: string, hint: string | undefined): string {
  if (hint === undefined) return reason;
  return `${reason}${/[.?]$/.test(reason) ? '' : '.'} ${hint}`;
}
