export interface Limits {
  /** How deep elements may nest in one file. */
  readonly nesting: number;
  /** How deep components may nest in one render. */
  readonly depth: number;
  /** How many characters one render may output. */
  readonly output: number;
}

export const DEFAULT_LIMITS: Limits = { nesting: 512, depth: 256, output: 50_000_000 };
