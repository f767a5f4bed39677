import { append } from '../allowance.js';
import { define } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { Tuple } from '../model/tuple.js';
import { strType, typeName } from '../model/types.js';
import { expectSize } from '../protocols/expect.js';
import { isIterable, toList } from '../protocols/iteration.js';
import { isTrue } from '../protocols/truth.js';
import { concatenate, joinTexts } from './building.js';
import { findFirst, findLast } from './code-points.js';
import type { TextKind } from './kinds.js';

const UNLIMITED = Number.POSITIVE_INFINITY;

function limitOf(count: unknown): number {
  const limit = count === undefined ? -1 : expectSize(count);
  return limit < 0 ? UNLIMITED : limit;
}

function split(text: string, separator: string, limit: number): string[] {
  const parts: string[] = [];
  let start = 0;
  while (parts.length < limit) {
    const found = findFirst(text, separator, start);
    if (found < 0) break;
    append(parts, text.slice(start, found));
    start = found + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

function rsplit(text: string, separator: string, limit: number): string[] {
  const parts: string[] = [];
  let end = text.length;
  while (parts.length < limit) {
    const found = findLast(text, separator, end);
    if (found < 0) break;
    append(parts, text.slice(found + separator.length, end));
    end = found;
  }
  parts.push(text.slice(0, end));
  return parts.reverse();
}

function splitWords(text: string, isSpace: (codePoint: number) => boolean, limit: number): string[] {
  const words: string[] = [];
  for (let start = 0; start < text.length; start++) {
    if (isSpace(text.charCodeAt(start))) continue;
    let end = words.length < limit ? start + 1 : text.length;
    while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
    append(words, text.slice(start, end));
    start = end;
  }
  return words;
}

function rsplitWords(text: string, isSpace: (codePoint: number) => boolean, limit: number): string[] {
  const words: string[] = [];
  for (let end = text.length; end > 0; end--) {
    if (isSpace(text.charCodeAt(end - 1))) continue;
    let start = words.length < limit ? end - 1 : 0;
    while (start > 0 && !isSpace(text.charCodeAt(start - 1))) start--;
    append(words, text.slice(start, end));
    end = start;
  }
  return words.reverse();
}

function splitLines(text: string, lineBreaks: RegExp, keepEnds: boolean): string[] {
  const lines: string[] = [];
  let start = 0;
  for (const { 0: lineBreak, index } of text.matchAll(lineBreaks)) {
    const next = index + lineBreak.length;
    append(lines, text.slice(start, keepEnds ? next : index));
    start = next;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

function replace(text: string, old: string, replacement: string, limit: number): string {
  let replaced = '';
  let copied = 0;
  for (let count = 0, from = 0; count < limit && from <= text.length; count++) {
    const found = findFirst(text, old, from);
    if (found < 0) break;
    replaced = concatenate(replaced, text.slice(copied, found) + replacement);
    copied = found + old.length;
    from = old === '' ? copied + 1 : copied;
  }
  return copied === 0 && replaced === '' ? text : concatenate(replaced, text.slice(copied));
}

export function defineSplitting<Value>(kind: TextKind<Value>): void {
  function expectSeparator(value: unknown): string {
    const separator = kind.expectText(value, 'the separator');
    if (separator === '') throw valueError('empty separator');
    return separator;
  }

  function splitMethod(bySeparator: typeof split, bySpace: typeof splitWords) {
    return (self: string, sep: unknown, maxsplit: unknown) => {
      const limit = limitOf(maxsplit);
      const parts = sep == null ? bySpace(self, kind.isSpace, limit) : bySeparator(self, expectSeparator(sep), limit);
      return parts.map(kind.fromText);
    };
  }

  function expectItem(item: unknown, index: number): string {
    const text = kind.asText(item);
    if (text !== undefined) return text;
    const expected = kind.type === strType ? 'str instance' : 'a bytes-like object';
    throw typeError(`sequence item ${index}: expected ${expected}, ${typeName(item)} found`);
  }

  define(kind.type, kind.asText).methods({
    'split(sep?, maxsplit?)': splitMethod(split, splitWords),
    'rsplit(sep?, maxsplit?)': splitMethod(rsplit, rsplitWords),
    'splitlines(keepends?)': (self, keepends) => splitLines(self, kind.lineBreaks, isTrue(keepends)).map(kind.fromText),
    'partition(sep, /)': (self, sep) => {
      const separator = expectSeparator(sep);
      const [head = '', tail] = split(self, separator, 1);
      return new Tuple((tail === undefined ? [head, '', ''] : [head, separator, tail]).map(kind.fromText));
    },
    'rpartition(sep, /)': (self, sep) => {
      const separator = expectSeparator(sep);
      const [head = '', tail] = rsplit(self, separator, 1);
      return new Tuple((tail === undefined ? ['', '', head] : [head, separator, tail]).map(kind.fromText));
    },
    'join(iterable, /)': (self, iterable) => {
      if (!Array.isArray(iterable) && !isIterable(iterable)) throw typeError('can only join an iterable');
      return kind.fromText(joinTexts(toList(iterable), self, expectItem));
    },
    [kind.type === strType ? 'replace(old, new, /, count?)' : 'replace(old, new, count?, /)']: (
      self,
      old,
      by,
      count,
    ) => {
      const part = kind.expectText(old, 'replace() argument 1');
      return kind.fromText(replace(self, part, kind.expectText(by, 'replace() argument 2'), limitOf(count)));
    },
  });
}
