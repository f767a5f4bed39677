import { splitsPair } from '../../../python/text/code-points.js';
import type { Found, Matcher, Mode } from './found.js';

/** Matches with the platform's RegExp. */
export class NativeMatcher implements Matcher {
  readonly #plain: Partial<Record<Mode, RegExp>> = {};
  /** Recording the groups' positions slows every match, so these run only when one is asked for. */
  readonly #indexed: Partial<Record<Mode, RegExp>> = {};

  constructor(
    private readonly source: string,
    readonly closingOrder: readonly number[],
  ) {}

  find(text: string, start: number, mode: Mode): Found | undefined {
    this.#plain[mode] ??= this.#compile(mode, '');
    const expression = this.#plain[mode];
    expression.lastIndex = start;
    const result = expression.exec(text);
    if (!result) return undefined;
    // V8 also tries the position between the halves of a surrogate pair.
    if (splitsPair(text, result.index)) return this.find(text, result.index + 1, mode);
    return new NativeFound(this, mode, result);
  }

  indices({ input, index }: RegExpExecArray, mode: Mode): RegExpIndicesArray | undefined {
    this.#indexed[mode] ??= this.#compile(mode, 'd');
    const expression = this.#indexed[mode];
    expression.lastIndex = index;
    return expression.exec(input)?.indices;
  }

  #compile(mode: Mode, flags: string): RegExp {
    return new RegExp(
      mode === 'fullmatch' ? `${this.source}$` : this.source,
      flags + (mode === 'search' ? 'gu' : 'yu'),
    );
  }
}

class NativeFound implements Found {
  readonly start: number;
  readonly end: number;
  #indices: RegExpIndicesArray | undefined;

  constructor(
    private readonly matcher: NativeMatcher,
    private readonly mode: Mode,
    private readonly result: RegExpExecArray,
  ) {
    this.start = result.index;
    this.end = result.index + result[0].length;
  }

  text(group: number): string | undefined {
    return this.result[group];
  }

  span(group: number): readonly [number, number] | undefined {
    if (group === 0) return [this.start, this.end];
    this.#indices ??= this.matcher.indices(this.result, this.mode);
    return this.#indices?.[group];
  }

  lastGroup(): number | undefined {
    return this.matcher.closingOrder.findLast((group) => this.result[group] !== undefined);
  }
}
