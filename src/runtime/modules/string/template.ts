import { makeDict } from '../../python/collections/dict.js';
import { KeyError, unlessRaised, valueError } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { type Instance, type Keywords, objectType, PyObject, PyType } from '../../python/model/object.js';
import { getAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { asStr, expectSize, expectStr } from '../../python/protocols/expect.js';
import { getItem } from '../../python/protocols/items.js';
import { repr, str } from '../../python/protocols/text.js';
import { sliceCodePoints } from '../../python/text/code-points.js';
import { strKind } from '../../python/text/kinds.js';
import { definePlainClass } from '../plain-class.js';
import { compile } from '../re/cache.js';
import type { Pattern } from '../re/compiled.js';
import { escapeText } from '../re/escape.js';
import { Flag, flagConstants } from '../re/flags.js';
import { Match } from '../re/match.js';
import { substitute } from '../re/operations.js';

export const templateType = new PyType('Template');

/** A subclass may change the syntax through its class attributes, or give a whole `pattern`. */
function patternOf(type: PyType): Pattern {
  const setting = (name: string) => expectStr(type.lookup(name), `Template.${name}`);
  const flags = expectSize(type.lookup('flags') ?? Flag.IGNORECASE) | Flag.VERBOSE;
  const own = type.members.get('pattern');
  if (own != null && type !== templateType) return compile(own, flags);
  const delimiter = escapeText(setting('delimiter'));
  const name = setting('idpattern');
  const braced = asStr(type.lookup('braceidpattern')) || name;
  const forms = `(?P<escaped>${delimiter})|(?P<named>${name})|\\{(?P<braced>${braced})\\}|(?P<invalid>)`;
  return compile(`${delimiter}(?:${forms})`, flags);
}

/** `pattern` follows from the class, and can be read from it or from an instance. */
class PatternAttribute extends PyObject {
  readonly type = objectType;

  override bind(_instance: unknown, owner: PyType): Pattern {
    return patternOf(owner);
  }
}

function placeholdersIn(self: Instance): Match[] {
  const pattern = patternOf(self.type);
  const subject = pattern.subject(getAttribute(self, 'template'));
  return Array.from(pattern.scan(subject), (found) => new Match(pattern, subject, found));
}

/** Undefined for a doubled or a stray delimiter. */
function nameIn(match: Match): string | undefined {
  const name = asStr(match.group('named') || match.group('braced'));
  if (name !== undefined || match.group('escaped') !== null || isInvalid(match)) return name;
  throw valueError(`Unrecognized named group in pattern ${repr(match.pattern)}`);
}

const isInvalid = (match: Match): boolean => match.group('invalid') !== null;

function invalidPlaceholder(match: Match): Error {
  const before = sliceCodePoints(match.subject.text, 0, match.span('invalid')[0] ?? 0);
  const lines = before.split(strKind.lineBreaks);
  const column = strKind.size(lines.at(-1) ?? '') || 1;
  return valueError(`Invalid placeholder in string: line ${lines.length}, col ${column}`);
}

function fill(self: Instance, replace: (match: Match) => unknown): unknown {
  const replacement = new PyFunction('replace', 'match', (match: Match) =>
    match.group('escaped') === null ? replace(match) : getAttribute(self, 'delimiter'),
  );
  return substitute(patternOf(self.type), replacement, getAttribute(self, 'template'))[0];
}

function lookUp(name: string, mapping: unknown, keywords: Keywords): string {
  return str(keywords.has(name) ? keywords.get(name) : getItem(mapping === undefined ? makeDict([]) : mapping, name));
}

definePlainClass(templateType, 'string')
  .constants({
    delimiter: '$',
    idpattern: '(?a:[_a-z][_a-z0-9]*)',
    braceidpattern: null,
    pattern: new PatternAttribute(),
    flags: flagConstants.IGNORECASE,
  })
  .methods({
    '__init__(template)': (self, template) => setAttribute(self, 'template', template),
    'substitute(mapping?, /, **kws)': (self, mapping, keywords: Keywords) =>
      fill(self, (match) => {
        const name = nameIn(match);
        if (name === undefined) throw invalidPlaceholder(match);
        return lookUp(name, mapping, keywords);
      }),
    'safe_substitute(mapping?, /, **kws)': (self, mapping, keywords: Keywords) =>
      fill(self, (match) => {
        const name = nameIn(match);
        const value = name === undefined ? undefined : unlessRaised(KeyError, () => lookUp(name, mapping, keywords));
        return value ?? match.group(0);
      }),
    'is_valid()': (self) => !placeholdersIn(self).some(isInvalid),
    'get_identifiers()': (self) => [...new Set(placeholdersIn(self).flatMap((match) => nameIn(match) ?? []))],
  });
