import { functions } from '../../python/model/define.js';
import { toList } from '../../python/protocols/iteration.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { templateType } from './template.js';

const lowercase = 'abcdefghijklmnopqrstuvwxyz';
const letters = lowercase + lowercase.toUpperCase();
const digits = '0123456789';
const punctuation = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const whitespace = ' \t\n\r\v\f';

function capitalizeWords(text: unknown, separator: unknown = null): unknown {
  const words = toList(callMethod(text, 'split', [separator])).map((word) => callMethod(word, 'capitalize'));
  return callMethod(isTrue(separator) ? separator : ' ', 'join', [words]);
}

export const members: Record<string, unknown> = {
  ascii_lowercase: lowercase,
  ascii_uppercase: lowercase.toUpperCase(),
  ascii_letters: letters,
  digits,
  hexdigits: `${digits}abcdefABCDEF`,
  octdigits: '01234567',
  punctuation,
  whitespace,
  printable: digits + letters + punctuation + whitespace,
  Template: templateType,
  ...functions({ 'capwords(s, sep?)': capitalizeWords }),
};
