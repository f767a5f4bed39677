import { unsupported } from '../../failure.js';
import { asFloat } from '../../python/model/numbers.js';
import { type Instance, PyType } from '../../python/model/object.js';
import { getAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { expectSize, expectStr } from '../../python/protocols/expect.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { definePlainClass } from '../plain-class.js';
import { spaceSentences, splitChunks } from './chunks.js';
import { layOut } from './lines.js';

export const wrapperType = new PyType('TextWrapper');

const DEFAULTS = Object.entries({
  width: 70,
  initial_indent: '',
  subsequent_indent: '',
  expand_tabs: true,
  replace_whitespace: true,
  fix_sentence_endings: false,
  break_long_words: true,
  drop_whitespace: true,
  break_on_hyphens: true,
  tabsize: 8,
  max_lines: null,
  placeholder: ' [...]',
});
const PARAMETERS = DEFAULTS.map(([name]) => `${name}?`)
  .join(', ')
  .replace('max_lines', '*, max_lines');

/** CPython's own workings, which a subclass may think that it is replacing. */
const INTERNALS = `_munge_whitespace _split _split_chunks _fix_sentence_endings _handle_long_word _wrap_chunks
  wordsep_re wordsep_simple_re sentence_end_re unicode_whitespace_trans`.split(/\s+/);

function wrap(self: Instance, value: unknown): string[] {
  const replaced = INTERNALS.find((name) => self.attributes.has(name) || self.type.lookup(name) !== undefined);
  if (replaced) throw unsupported(`replacing TextWrapper.${replaced}`);
  const option = (name: string) => getAttribute(self, name);
  const isOn = (name: string) => isTrue(option(name));
  const textOption = (name: string) => expectStr(option(name), name);
  const countOption = (name: string) => {
    if (asFloat(option(name)) !== undefined) throw unsupported(`a float as the ${name} of wrapped text`);
    return expectSize(option(name));
  };

  const expanded = isOn('expand_tabs') ? callMethod(value, 'expandtabs', [option('tabsize')]) : value;
  const text = expectStr(expanded, 'text');
  const spaced = isOn('replace_whitespace') ? text.replace(/[\t-\r]/g, ' ') : text;
  const chunks = splitChunks(spaced, option('break_on_hyphens') === true);
  return layOut(isOn('fix_sentence_endings') ? spaceSentences(chunks) : chunks, {
    width: countOption('width'),
    firstIndent: textOption('initial_indent'),
    laterIndent: textOption('subsequent_indent'),
    dropsSpace: isOn('drop_whitespace'),
    breaksLongWords: isOn('break_long_words'),
    breaksOnHyphens: isOn('break_on_hyphens'),
    maxLines: option('max_lines') === null ? undefined : countOption('max_lines'),
    placeholder: textOption('placeholder'),
  });
}

definePlainClass(wrapperType, 'textwrap').methods({
  [`__init__(${PARAMETERS})`]: (self, ...values) => {
    for (const [index, [name, usual]] of DEFAULTS.entries()) {
      setAttribute(self, name, values[index] === undefined ? usual : values[index]);
    }
  },
  'wrap(text)': wrap,
  'fill(text)': (self, text) => callMethod('\n', 'join', [callMethod(self, 'wrap', [text])]),
});
