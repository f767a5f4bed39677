import { sliceBound } from '../collections/slicing.js';
import { define } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { unwrap } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { strType, typeName } from '../model/types.js';
import { codePointLength, findFirst, findLast } from './code-points.js';
import type { TextKind } from './kinds.js';

/** Indices into a str or bytes. `start` may lie past `end`, and then not even the empty string is found. */
type Span = readonly [start: number, end: number];

/** Searches read a stretch of this size, then double it, so a loop of them never reads the whole value each time. */
const FIRST_STRETCH = 128;

export function defineSearching<Value>(kind: TextKind<Value>): void {
  const isStr = kind.type === strType;

  function spanOf(self: Value, start: unknown, end: unknown): Span {
    const size = kind.size(self);
    const resolve = (bound: number) => (bound < 0 ? Math.max(0, bound + size) : bound);
    return [resolve(sliceBound(start) ?? 0), Math.min(size, resolve(sliceBound(end) ?? size))];
  }

  function find(self: Value, part: string, [start, end]: Span): number {
    for (let reach = FIRST_STRETCH; start <= end; reach *= 2) {
      const text = kind.between(self, start, Math.min(end, start + reach));
      const found = findFirst(text, part);
      if (found >= 0) return start + codePointLength(text.slice(0, found));
      if (start + reach >= end) break;
    }
    return -1;
  }

  function rfind(self: Value, part: string, [start, end]: Span): number {
    for (let reach = FIRST_STRETCH; start <= end; reach *= 2) {
      const text = kind.between(self, Math.max(start, end - reach), end);
      const found = findLast(text, part);
      if (found >= 0) return end - codePointLength(text.slice(found));
      if (end - reach <= start) break;
    }
    return -1;
  }

  function count(self: Value, part: string, [start, end]: Span): number {
    if (part === '') return Math.max(0, end - start + 1);
    const text = kind.between(self, start, end);
    let total = 0;
    for (let at = findFirst(text, part); at >= 0; at = findFirst(text, part, at + part.length)) total++;
    return total;
  }

  function orRaise(search: typeof find): typeof find {
    return (self, part, span) => {
      const index = search(self, part, span);
      if (index < 0) throw valueError(`${isStr ? 'substring' : 'subsection'} not found`);
      return index;
    };
  }

  function searchMethod(name: string, search: typeof find) {
    const what = `${name}() argument 1`;
    return (self: Value, sub: unknown, start: unknown, end: unknown) =>
      search(self, kind.expectPart(sub, what), spanOf(self, start, end));
  }

  function affixMethod(name: 'startswith' | 'endswith') {
    const hasAffix = (self: Value, affix: string, [start, end]: Span) => {
      const size = codePointLength(affix);
      const from = name === 'startswith' ? start : end - size;
      return size <= end - start && kind.between(self, from, from + size) === affix;
    };
    return (self: Value, wanted: unknown, start: unknown, end: unknown) => {
      const span = spanOf(self, start, end);
      const affix = kind.asText(wanted);
      if (affix !== undefined) return hasAffix(self, affix, span);
      const choices = unwrap(wanted);
      if (choices instanceof Tuple) return choices.items.some((item) => hasAffix(self, expectChoice(item, name), span));
      const own = kind.type.name;
      throw typeError(`${name} first arg must be ${own} or a tuple of ${own}, not ${typeName(wanted)}`);
    };
  }

  function expectChoice(item: unknown, name: string): string {
    if (isStr && kind.asValue(item) === undefined) {
      throw typeError(`tuple for ${name} must only contain str, not ${typeName(item)}`);
    }
    return kind.expectText(item, name);
  }

  define(kind.type, kind.asValue).methods({
    'find(sub, start?, end?, /)': searchMethod('find', find),
    'rfind(sub, start?, end?, /)': searchMethod('rfind', rfind),
    'index(sub, start?, end?, /)': searchMethod('index', orRaise(find)),
    'rindex(sub, start?, end?, /)': searchMethod('rindex', orRaise(rfind)),
    'count(sub, start?, end?, /)': searchMethod('count', count),
    'startswith(prefix, start?, end?, /)': affixMethod('startswith'),
    'endswith(suffix, start?, end?, /)': affixMethod('endswith'),
  });
}
