import { append } from '../../python/allowance.js';
import { Dict } from '../../python/collections/dict.js';
import { makeFloat } from '../../python/model/numbers.js';
import { tuple } from '../../python/model/tuple.js';
import { toInt } from '../../python/numbers/construct.js';
import { call } from '../../python/protocols/call.js';
import { decodeError } from './decode-error.js';

/** The options of `JSONDecoder`. A hook is None or a Python callable. */
interface Hooks {
  readonly object: unknown;
  readonly pairs: unknown;
  readonly float: unknown;
  readonly int: unknown;
  readonly constant: unknown;
  readonly strict: boolean;
}

const WORDS = Object.entries({ null: null, true: true, false: false });
const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const CONSTANT = /NaN|-?Infinity/y;
/** Up to a quote, a backslash or a control character. */
const PLAIN_RUN = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4}(?!$))/y;

/** `JSON.parse` cannot serve: it rounds big ints, makes `1.0` an int and moves keys that look like numbers. */
export class Reader {
  constructor(
    private readonly text: string,
    private readonly hooks: Hooks,
    public offset = 0,
  ) {}

  /** Gives the character after the space. */
  skipSpace(): string | undefined {
    for (; ; this.offset++) {
      const next = this.text[this.offset];
      if (next !== ' ' && next !== '\n' && next !== '\t' && next !== '\r') return next;
    }
  }

  value(): unknown {
    const first = this.text[this.offset];
    if (first === '"') return this.#string();
    if (first === '{') return this.#object();
    if (first === '[') return this.#sequence(']', 'array', () => this.value());
    const number = this.#take(NUMBER);
    if (number) return this.#number(number[0], (number[1] ?? number[2]) !== undefined);
    for (const [word, value] of WORDS) {
      if (!this.text.startsWith(word, this.offset)) continue;
      this.offset += word.length;
      return value;
    }
    const constant = this.#take(CONSTANT)?.[0];
    if (!constant) throw this.#error('Expecting value');
    return this.hooks.constant == null ? Number(constant) : call(this.hooks.constant, [constant]);
  }

  #number(text: string, isFloat: boolean): unknown {
    const hook = isFloat ? this.hooks.float : this.hooks.int;
    if (hook != null) return call(hook, [text]);
    if (isFloat) return makeFloat(Number(text));
    return text.length < 16 ? Number(text) + 0 : toInt(text, undefined);
  }

  #string(): string {
    const start = this.offset++;
    let value = '';
    for (;;) {
      value += this.#take(PLAIN_RUN)?.[0];
      const next = this.text[this.offset];
      if (next === '"') break;
      if (next === undefined || (next === '\\' && this.offset + 1 === this.text.length)) {
        throw this.#error('Unterminated string starting at', start);
      }
      if (next === '\\') value += this.#escape();
      else if (this.hooks.strict) throw this.#error('Invalid control character at');
      else value += this.text[this.offset++];
    }
    this.offset++;
    return value;
  }

  #escape(): string {
    const sequence = this.#take(ESCAPE);
    if (sequence) return JSON.parse(`"${sequence[0]}"`);
    if (this.text[this.offset + 1] === 'u') throw this.#error('Invalid \\uXXXX escape', this.offset + 1);
    throw this.#error('Invalid \\escape');
  }

  #object(): unknown {
    const entries = this.#sequence('}', 'object', () => this.#entry());
    const { pairs, object } = this.hooks;
    if (pairs != null) return call(pairs, [entries.map((entry) => tuple(...entry))]);
    return object == null ? new Dict(entries) : call(object, [new Dict(entries)]);
  }

  #entry(): [string, unknown] {
    if (this.text[this.offset] !== '"') throw this.#error('Expecting property name enclosed in double quotes');
    const key = this.#string();
    if (this.skipSpace() !== ':') throw this.#error("Expecting ':' delimiter");
    this.offset++;
    this.skipSpace();
    return [key, this.value()];
  }

  #sequence<Item>(closer: string, kind: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    this.offset++;
    while (this.skipSpace() !== closer) {
      if (items.length > 0) {
        if (this.text[this.offset] !== ',') throw this.#error("Expecting ',' delimiter");
        const comma = this.offset++;
        if (this.skipSpace() === closer) throw this.#error(`Illegal trailing comma before end of ${kind}`, comma);
      }
      append(items, readItem());
    }
    this.offset++;
    return items;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  #error(message: string, offset = this.offset): Error {
    return decodeError(message, this.text, offset);
  }
}
