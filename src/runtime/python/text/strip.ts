import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { strType } from '../model/types.js';
import { codePointAt, splitsPair } from './code-points.js';
import type { TextKind } from './kinds.js';

type CodePointTest = (codePoint: number) => boolean;

function stripStart(text: string, isStripped: CodePointTest): string {
  let start = 0;
  while (start < text.length) {
    const codePoint = codePointAt(text, start);
    if (!isStripped(codePoint)) break;
    start += codePoint > 0xffff ? 2 : 1;
  }
  return text.slice(start);
}

function stripEnd(text: string, isStripped: CodePointTest): string {
  let end = text.length;
  while (end > 0) {
    const last = splitsPair(text, end - 1) ? end - 2 : end - 1;
    if (!isStripped(codePointAt(text, last))) break;
    end = last;
  }
  return text.slice(0, end);
}

function strip(text: string, isStripped: CodePointTest): string {
  return stripEnd(stripStart(text, isStripped), isStripped);
}

export function defineStripping<Value>(kind: TextKind<Value>): void {
  function stripMethod(name: string, remove: typeof strip) {
    return (self: string, chars: unknown) => {
      if (chars == null) return kind.fromText(remove(self, kind.isSpace));
      if (kind.type === strType && kind.asValue(chars) === undefined) {
        throw typeError(`${name} arg must be None or str`);
      }
      const stripped = new Set<number>();
      for (const character of kind.expectText(chars, name)) stripped.add(codePointAt(character, 0));
      return kind.fromText(remove(self, (codePoint) => stripped.has(codePoint)));
    };
  }

  define(kind.type, kind.asText).methods({
    'strip(chars?, /)': stripMethod('strip', strip),
    'lstrip(chars?, /)': stripMethod('lstrip', stripStart),
    'rstrip(chars?, /)': stripMethod('rstrip', stripEnd),
    'removeprefix(prefix, /)': (self, value) => {
      const prefix = kind.expectText(value, 'removeprefix() argument');
      const start = prefix.length;
      return kind.fromText(self.startsWith(prefix) && !splitsPair(self, start) ? self.slice(start) : self);
    },
    'removesuffix(suffix, /)': (self, value) => {
      const suffix = kind.expectText(value, 'removesuffix() argument');
      const end = self.length - suffix.length;
      return kind.fromText(self.endsWith(suffix) && !splitsPair(self, end) ? self.slice(0, end) : self);
    },
  });
}
