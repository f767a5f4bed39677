import { Decimal as DecimalJs } from 'decimal.js';
import { DEFAULTS } from './context.js';
import { toText } from './text.js';
import type { Value } from './value.js';

/** Serves a function that expects a decimal and one that expects a number. A number would lose digits. */
class ExactNumber extends DecimalJs.clone({ defaults: true, precision: DEFAULTS.prec }) {
  readonly #text: string;

  constructor(exact: string, text: string) {
    super(exact);
    this.#text = text;
  }

  /** decimal.js gives a string here, so that `+` would join. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'string' ? this.#text : Number(this.valueOf());
  }

  override toString(): string {
    return this.#text;
  }

  override toJSON(): string {
    return this.#text;
  }

  override toLocaleString(locales?: string | string[], options?: Intl.NumberFormatOptions): string {
    return this.toNumber().toLocaleString(locales, options);
  }
}

/** What JavaScript gets for a Decimal that prints as `text`. */
export function toJsDecimal(value: Value, text: string): object {
  return value.isNaN ? new ExactNumber('NaN', 'NaN') : new ExactNumber(toText(value), text);
}
