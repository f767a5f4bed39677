import { typeError } from './exceptions.js';
import type { Keywords } from './object.js';

export interface Parameter {
  readonly name: string;
  readonly kind: 'positional-only' | 'positional' | 'rest' | 'keyword-only' | 'keywords';
  readonly optional: boolean;
}

/**
 * A parameter list in Python's notation, with `?` in place of a default: `a, /, b?, *rest, c, **more`.
 * The code behind it takes one argument for each parameter, in that order. `*rest` is an array, `**more`
 * is `Keywords`, and an optional parameter that was left out is undefined. None is always null.
 */
export class Signature {
  readonly parameters: readonly Parameter[];
  /** How many parameters can be filled by position. */
  readonly positional: number;
  /** How many of those must be filled. */
  readonly required: number;
  /** Whether every parameter can be filled by position. */
  readonly isSimple: boolean;
  readonly #rest: number;
  readonly #more: number;

  constructor(notation: string) {
    this.parameters = parseParameters(notation);
    const positional = this.parameters.filter(({ kind }) => kind === 'positional' || kind === 'positional-only');
    this.positional = positional.length;
    this.required = positional.filter(({ optional }) => !optional).length;
    this.isSimple = positional.length === this.parameters.length;
    this.#rest = this.parameters.findIndex(({ kind }) => kind === 'rest');
    this.#more = this.parameters.findIndex(({ kind }) => kind === 'keywords');
  }

  get takesKeywords(): boolean {
    return this.#more >= 0 || this.parameters.some(takesKeyword);
  }

  /** Whether this many positional arguments can be passed on as they are. */
  fits(count: number): boolean {
    return this.isSimple && count >= this.required && count <= this.positional;
  }

  /** Matches a call's arguments to the parameters. `name` is the function's, for errors. */
  bind(name: string, args: readonly unknown[], keywords: Keywords | undefined): unknown[] {
    const rest = this.#rest;
    const more = this.#more;
    const values = args.slice(0, this.positional);
    const extra: Keywords | undefined = more >= 0 ? new Map() : undefined;
    if (rest >= 0) values[rest] = args.slice(this.positional);
    if (extra) values[more] = extra;

    for (const [keyword, value] of keywords ?? []) {
      const index = this.parameters.findIndex((parameter) => parameter.name === keyword && takesKeyword(parameter));
      if (index >= 0 && values[index] !== undefined) {
        throw typeError(`${name}() got multiple values for argument '${keyword}'`);
      }
      if (index >= 0) values[index] = value ?? null;
      else if (extra) extra.set(keyword, value ?? null);
      else throw typeError(`${name}() ${this.#describeUnexpected(keyword)}`);
    }

    if (rest < 0 && args.length > this.positional) throw typeError(`${name}() ${this.#describeSurplus(args.length)}`);
    const missing = this.parameters.filter(({ optional }, index) => !optional && values[index] === undefined);
    if (missing.length > 0) throw typeError(`${name}() ${describeMissing(missing)}`);
    return values;
  }

  #describeUnexpected(keyword: string): string {
    return this.parameters.some(({ name, kind }) => name === keyword && kind === 'positional-only')
      ? `got some positional-only arguments passed as keyword arguments: '${keyword}'`
      : `got an unexpected keyword argument '${keyword}'`;
  }

  #describeSurplus(given: number): string {
    const { required, positional } = this;
    const range = required === positional ? `${positional}` : `from ${required} to ${positional}`;
    return `takes ${range} positional argument${range === '1' ? '' : 's'} but ${given} ${given === 1 ? 'was' : 'were'} given`;
  }
}

function takesKeyword({ kind }: Parameter): boolean {
  return kind === 'positional' || kind === 'keyword-only';
}

function describeMissing(missing: readonly Parameter[]): string {
  const positional = missing.filter(({ kind }) => kind !== 'keyword-only');
  const names = (positional.length > 0 ? positional : missing).map(({ name }) => `'${name}'`);
  const list = names.length <= 2 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
  const kind = positional.length > 0 ? 'positional' : 'keyword-only';
  return `missing ${names.length} required ${kind} argument${names.length === 1 ? '' : 's'}: ${list}`;
}

function parseParameters(notation: string): Parameter[] {
  const words = notation === '' ? [] : notation.split(', ');
  const slash = words.indexOf('/');
  const star = words.findIndex((word) => word.startsWith('*'));
  return words.flatMap((word, index): Parameter[] => {
    if (word === '/' || word === '*') return [];
    if (word.startsWith('**')) return [{ name: word.slice(2), kind: 'keywords', optional: true }];
    if (word.startsWith('*')) return [{ name: word.slice(1), kind: 'rest', optional: true }];
    const optional = word.endsWith('?');
    const name = optional ? word.slice(0, -1) : word;
    if (index < slash) return [{ name, kind: 'positional-only', optional }];
    return [{ name, kind: star >= 0 && index > star ? 'keyword-only' : 'positional', optional }];
  });
}

const parsed = new Map<string, Signature>();

/** Few notations are distinct, so they are shared, and parsed only when a function is first called. */
export function signatureOf(notation: string): Signature {
  let signature = parsed.get(notation);
  if (!signature) {
    signature = new Signature(notation);
    parsed.set(notation, signature);
  }
  return signature;
}
