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
