import { splitsPair } from '../../../python/text/code-points.js';
import type { Syntax } from '../syntax/tree.js';
import { BacktrackingMatcher } from './backtracking.js';
import type { Found, Matcher, Mode } from './found.js';
import { NativeMatcher } from './native.js';
import { translate } from './translate.js';

/** A pattern that is ready to run: as a RegExp wherever that gives Python's answers. */
export class Program implements Matcher {
  readonly #backtracking: BacktrackingMatcher;
  readonly #matcher: Matcher;

  constructor(syntax: Syntax) {
    const source = translate(syntax.root);
    this.#backtracking = new BacktrackingMatcher(syntax);
    this.#matcher = source === undefined ? this.#backtracking : new NativeMatcher(source, syntax.groups);
  }

  find(text: string, start: number, mode: Mode): Found | undefined {
    return start > text.length ? undefined : this.#matcher.find(text, start, mode);
  }

  /** The match after `previous`. Unlike JavaScript, Python looks for a longer one where an empty one was. */
  findNext(text: string, { start, end }: Found): Found | undefined {
    if (start < end) return this.find(text, end, 'search');
    const longer = this.#backtracking.find(text, end, 'nonempty');
    return longer ?? this.find(text, end + (splitsPair(text, end + 1) ? 2 : 1), 'search');
  }
}
