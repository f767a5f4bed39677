/** `str.format`: https://docs.python.org/3/library/string.html#format-string-syntax */

import { define } from '../model/define.js';
import { IndexError, KeyError, pythonError, valueError } from '../model/exceptions.js';
import type { Keywords } from '../model/object.js';
import { strType } from '../model/types.js';
import { getAttribute } from '../protocols/attributes.js';
import { asStr } from '../protocols/expect.js';
import { getItem } from '../protocols/items.js';
import { ascii, format, repr, str } from '../protocols/text.js';
import { concatenate } from './building.js';
import { codePointAt } from './code-points.js';
import { accessorsOf, type Field, keyOf, readField } from './replacement-field.js';

/** A field's spec may hold fields, but theirs may not. */
const DEEPEST_NESTING = 1;
const NUMBERINGS = { automatic: 'automatic field numbering', manual: 'manual field specification' };

class Formatter {
  #numbering: 'automatic' | 'manual' | undefined;
  #nextIndex = 0;

  constructor(
    private readonly positional: readonly unknown[] | undefined,
    private readonly named: (name: string) => unknown,
  ) {}

  format(template: string, depth = 0): string {
    if (depth > DEEPEST_NESTING) throw valueError('Max string recursion exceeded');
    let output = '';
    let copied = 0;
    for (let offset = 0; offset < template.length; offset++) {
      const brace = template[offset];
      if (brace !== '{' && brace !== '}') continue;
      output = concatenate(output, template.slice(copied, offset));
      if (template[offset + 1] === brace) {
        copied = ++offset;
      } else if (brace === '{' && offset + 1 < template.length) {
        const field = readField(template, offset + 1);
        output = concatenate(output, this.#render(field, depth));
        offset = field.close;
        copied = offset + 1;
      } else throw valueError(`Single '${brace}' encountered in format string`);
    }
    return output + template.slice(copied);
  }

  #render({ argument, path, conversion, spec }: Field, depth: number): string {
    let value = this.#argument(argument);
    if (path !== '') {
      for (const step of accessorsOf(path)) {
        value = 'key' in step ? getItem(value, step.key) : getAttribute(value, step.attribute);
      }
    }
    if (conversion !== undefined) value = convert(value, conversion);
    return format(value, spec.includes('{') ? this.format(spec, depth + 1) : spec);
  }

  #argument(name: string): unknown {
    const index = name === '' ? this.#nextIndex++ : keyOf(name);
    if (typeof index === 'string') return this.named(index);
    const numbering = name === '' ? 'automatic' : 'manual';
    this.#numbering ??= numbering;
    if (this.#numbering !== numbering) {
      throw valueError(`cannot switch from ${NUMBERINGS[this.#numbering]} to ${NUMBERINGS[numbering]}`);
    }
    if (!this.positional) throw valueError('Format string contains positional fields');
    if (index < this.positional.length) return this.positional[Number(index)];
    throw pythonError(IndexError, `Replacement index ${index} out of range for positional args tuple`);
  }
}

function convert(value: unknown, conversion: string): string {
  if (conversion === 's') return str(value);
  if (conversion === 'r') return repr(value);
  if (conversion === 'a') return ascii(value);
  const shown = /[!-~]/.test(conversion) ? conversion : `\\x${codePointAt(conversion, 0).toString(16)}`;
  throw valueError(`Unknown conversion specifier ${shown}`);
}

function keywordNamed(keywords: Keywords, name: string): unknown {
  if (!keywords.has(name)) throw pythonError(KeyError, name);
  return keywords.get(name);
}

define(strType, asStr).methods({
  'format(*args, **kwargs)': (self, args: unknown[], keywords: Keywords) =>
    new Formatter(args, (name) => keywordNamed(keywords, name)).format(self),
  'format_map(mapping, /)': (self, mapping) => new Formatter(undefined, (name) => getItem(mapping, name)).format(self),
});
