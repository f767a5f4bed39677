import { define } from '../model/define.js';
import {
  builtinException,
  type PyException,
  typeError,
  UnicodeDecodeError,
  UnicodeEncodeError,
  UnicodeError,
} from '../model/exceptions.js';
import type { Keywords, PyType } from '../model/object.js';
import { getAttribute } from '../protocols/attributes.js';
import { expectSize } from '../protocols/expect.js';
import { getItem } from '../protocols/items.js';
import { escapeCodePoint, str } from '../protocols/text.js';
import { length } from '../protocols/truth.js';
import { asException, defineFields, refuseKeywords } from './exceptions.js';

interface Wording {
  action(self: PyException): string;
  unit: string;
  spell(item: unknown): string;
}

function describe(self: PyException, { action, unit, spell }: Wording): string {
  const object = getAttribute(self, 'object');
  const start = expectSize(getAttribute(self, 'start'));
  const end = expectSize(getAttribute(self, 'end'));
  const isSingle = end === start + 1 && start >= 0 && start < length(object);
  const culprit = isSingle
    ? `${unit} ${spell(getItem(object, start))} in position ${start}`
    : `${unit}s in position ${start}-${end - 1}`;
  return `${action(self)} ${culprit}: ${str(getAttribute(self, 'reason'))}`;
}

function defineUnicodeError(type: PyType, fields: readonly string[], wording: Wording): void {
  defineFields(type, Object.fromEntries(fields.map((name, index) => [name, (args) => args[index]])));
  define(type, asException).methods({
    '__init__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) => {
      refuseKeywords(self, keywords);
      if (args.length !== fields.length) {
        throw typeError(`function takes exactly ${fields.length} arguments (${args.length} given)`);
      }
      self.initialize(args);
    },
    '__str__()': (self) => describe(self, wording),
  });
}

const FIELDS = ['object', 'start', 'end', 'reason'];
const codecCannot = (verb: string) => (self: PyException) =>
  `'${str(getAttribute(self, 'encoding'))}' codec can't ${verb}`;
const spellCharacter = (character: unknown) => `'${escapeCodePoint(str(character).codePointAt(0) ?? 0)}'`;

defineUnicodeError(UnicodeEncodeError, ['encoding', ...FIELDS], {
  action: codecCannot('encode'),
  unit: 'character',
  spell: spellCharacter,
});
defineUnicodeError(UnicodeDecodeError, ['encoding', ...FIELDS], {
  action: codecCannot('decode'),
  unit: 'byte',
  spell: (byte) => `0x${expectSize(byte).toString(16).padStart(2, '0')}`,
});
defineUnicodeError(builtinException('UnicodeTranslateError', UnicodeError), FIELDS, {
  action: () => "can't translate",
  unit: 'character',
  spell: spellCharacter,
});
