import { unsupported } from '../../failure.js';
import { checkItems } from '../../python/allowance.js';
import { defineIterator, PyIterator } from '../../python/model/iterator.js';
import { Tuple } from '../../python/model/tuple.js';
import { call, isCallable } from '../../python/protocols/call.js';
import { expectSize } from '../../python/protocols/expect.js';
import { concatenate } from '../../python/text/building.js';
import type { Pattern, Subject } from './compiled.js';
import { Match } from './match.js';
import type { Found, Mode } from './matching/found.js';
import { widthOf } from './syntax/tree.js';
import { compileTemplate, expectReplacement } from './template.js';

/** What a pattern does, for both its methods and the module's functions. */

function findOne(mode: Mode) {
  return (pattern: Pattern, subject: Subject): Match | null => {
    // CPython's answer here depends on how it happened to compile the pattern.
    if (mode === 'match' && subject.start > subject.text.length && widthOf(pattern.syntax.root)[0] === 0) {
      throw unsupported('match() with pos past endpos, for a pattern that can match nothing');
    }
    const found = pattern.program.find(subject.text, subject.start, mode);
    return found ? new Match(pattern, subject, found) : null;
  };
}

function findAll(pattern: Pattern, subject: Subject): unknown[] {
  const empty = pattern.kind.fromText('');
  const { groupCount } = pattern;
  return Array.from(pattern.scan(subject), (found, index) => {
    checkItems(index + 1, 1);
    return groupCount > 1 ? new Tuple(pattern.groupValues(found, empty)) : pattern.groupValue(found, groupCount, empty);
  });
}

const matchIteratorType = defineIterator('callable_iterator');

function* matchesIn(pattern: Pattern, subject: Subject): Iterable<Match> {
  for (const found of pattern.scan(subject)) yield new Match(pattern, subject, found);
}

export const FINDERS = Object.entries<(pattern: Pattern, subject: Subject) => unknown>({
  search: findOne('search'),
  match: findOne('match'),
  fullmatch: findOne('fullmatch'),
  findall: findAll,
  finditer: (pattern, subject) => new PyIterator(matchIteratorType, matchesIn(pattern, subject)),
});

export function split(pattern: Pattern, string: unknown, limit: unknown = 0): unknown[] {
  const subject = pattern.subject(string);
  const { fromText } = pattern.kind;
  const pieces: unknown[] = [];
  let end = 0;
  for (const found of pattern.scan(subject, expectSize(limit))) {
    checkItems(pieces.push(fromText(subject.text.slice(end, found.start)), ...pattern.groupValues(found)), 1);
    end = found.end;
  }
  pieces.push(fromText(subject.text.slice(end)));
  return pieces;
}

export function substitute(
  pattern: Pattern,
  replacement: unknown,
  string: unknown,
  limit: unknown = 0,
): [result: unknown, count: number] {
  const subject = pattern.subject(string);
  const replace = isCallable(replacement)
    ? (found: Found) => callReplacement(replacement, new Match(pattern, subject, found))
    : compileTemplate(pattern, replacement);
  let result = '';
  let end = 0;
  let count = 0;
  for (const found of pattern.scan(subject, expectSize(limit))) {
    result = concatenate(result, subject.text.slice(end, found.start) + replace(found));
    end = found.end;
    count++;
  }
  return [pattern.kind.fromText(result + subject.text.slice(end)), count];
}

function callReplacement(callee: unknown, match: Match): string {
  const result = call(callee, [match]);
  return result == null ? '' : expectReplacement(match.pattern, result);
}
