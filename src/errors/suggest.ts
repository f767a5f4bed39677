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
  const plain = (name: string) => name.toLowerCase().replace(/(?<=.)[-_]/g, '');
  const letters = (name: string) => [...name].sort().join('');
  const written = plain(wrong);
  let best: string | undefined;
  let least = written.length < 3 ? 1 : written.length < 8 ? 2 : 3;
  for (const candidate of candidates) {
    const meant = plain(candidate);
    if (candidate === wrong || Math.abs(meant.length - written.length) > 2) continue;
    const edits = distance(written, meant);
    // Two letters that change places are one slip.
    const apart = edits === 2 && letters(written) === letters(meant) ? 1 : edits;
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** A reason, and then what to do about it, if that is known. */
export function withHint(reason: string, hint: string | undefined): string {
  if (hint === undefined) return reason;
  return `${reason}${/[.?]$/.test(reason) ? '' : '.'} ${hint}`;
}
