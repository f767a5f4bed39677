import { Flag } from '../flags.js';
import { type Node, widthOf } from '../syntax/tree.js';

/** V8 refuses a RegExp that is much longer. */
const LONGEST = 30_000;
/** V8 compiles each use of a Unicode class anew, in milliseconds, and slows further as they add up. */
const MOST_PROPERTIES = 200;

/** The source of a RegExp that gives Python's answers. Undefined if it could give others, or would be too large. */
export function translate(root: Node): string | undefined {
  const translator = new Translator();
  const source = translator.write(root);
  const isSmall = source.length <= LONGEST && source.split('\\p{').length <= MOST_PROPERTIES;
  return translator.isFaithful && isSmall ? source : undefined;
}

class Translator {
  isFaithful = true;
  /** The groups that are sure to have matched by this point. */
  #certain: number[] = [];
  #opened = 0;

  write(node: Node): string {
    switch (node.kind) {
      case 'character':
      case 'anchor':
        return node.source;
      case 'sequence':
        return node.items.map((item) => this.write(item)).join('');
      case 'choice':
        return `(?:${node.items.map((item) => this.#writeOptional(item)).join('|')})`;
      case 'group':
        this.#opened++;
        this.#certain.push(node.group);
        return `(${this.write(node.body)})`;
      case 'reference':
        // In JavaScript, a reference to a group that did not match succeeds.
        this.#require(this.#certain.includes(node.group) && !(node.flags & Flag.IGNORECASE));
        return `(?:\\${node.group})`;
      case 'look': {
        const opened = this.#opened;
        const body = node.isNegative ? this.#writeOptional(node.body) : this.write(node.body);
        // JavaScript matches a lookbehind from right to left, which shows in what its groups hold.
        this.#require(!node.isBehind || this.#opened === opened);
        return `(?${node.isBehind ? '<' : ''}${node.isNegative ? '!' : '='}${body})`;
      }
      case 'repeat': {
        const { min, max } = node;
        const certain = this.#certain.length;
        const uncertain = this.#opened - certain;
        const body = this.write(node.body);
        // JavaScript clears the groups at each round, and rejects an optional round that matches nothing.
        this.#require(max <= 1 || this.#opened - this.#certain.length === uncertain);
        this.#require(min === max || widthOf(node.body)[0] > 0);
        if (min === 0) this.#certain.length = certain;
        return `(?:${body}){${min},${max === Infinity ? '' : max}}${node.isLazy ? '?' : ''}`;
      }
      case 'atomic':
      case 'condition':
        this.isFaithful = false;
        return '';
    }
  }

  #writeOptional(node: Node): string {
    const certain = this.#certain.length;
    const source = this.write(node);
    this.#certain.length = certain;
    return source;
  }

  #require(condition: boolean): void {
    this.isFaithful &&= condition;
  }
}
