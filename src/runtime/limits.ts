export interface Limits {
  /** How long a file may be, in bytes, or a template given as a string, in characters. */
  readonly source: number;
  /** How deep elements, or Python, may nest in one file. */
  readonly nesting: number;
  /** How deep components may nest in one render. */
  readonly depth: number;
  /** How many characters one render may output. */
  readonly output: number;
  /** How large a value Python may make, in characters, and how many steps of counting one render may take. */
  readonly size: number;
  /** For how many milliseconds one render may run, not counting its waits. */
  readonly time: number;
}

export const DEFAULT_LIMITS: Limits = {
  source: 10_000_000,
  nesting: 512,
  depth: 256,
  output: 50_000_000,
  size: 10_000_000,
  time: Number.POSITIVE_INFINITY,
};
