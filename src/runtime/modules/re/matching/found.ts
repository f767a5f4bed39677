/** Where a match must lie: from the start onward, at the start, or from the start to the end of the text. */
export type Mode = 'search' | 'match' | 'fullmatch';

/** One match. Offsets count UTF-16 units, and group 0 is the whole. */
export interface Found {
  readonly start: number;
  readonly end: number;
  /** Undefined for a group that took no part, as is `span`. */
  text(group: number): string | undefined;
  span(group: number): readonly [start: number, end: number] | undefined;
  /** The group that closed last. */
  lastGroup(): number | undefined;
}

export interface Matcher {
  find(text: string, start: number, mode: Mode): Found | undefined;
}
