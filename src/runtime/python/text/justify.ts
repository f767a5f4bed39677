import { checkCharacters } from '../allowance.js';
import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { expectSize } from '../protocols/expect.js';
import { concatenate, repeat } from './building.js';
import { codePointLength } from './code-points.js';
import type { TextKind } from './kinds.js';

function zeroFill(text: string, width: number): string {
  const digits = text.startsWith('-') || text.startsWith('+') ? 1 : 0;
  return text.slice(0, digits) + repeat('0', width - codePointLength(text)) + text.slice(digits);
}

function expandTabs(text: string, tabSize: number): string {
  // Each tab ends on a stop, so only the text since the last tab or line break counts.
  let expanded = '';
  for (const [, run = '', tab, lineBreaks = ''] of text.matchAll(/([^\t\n\r]*)(?:(\t)|([\n\r]*))/g)) {
    const gap = tab && tabSize > 0 ? repeat(' ', tabSize - (codePointLength(run) % tabSize)) : lineBreaks;
    expanded = concatenate(expanded, run + gap);
  }
  return expanded;
}

export function defineJustifying<Value>(kind: TextKind<Value>): void {
  function justifyMethod(leftShare: (spare: number, width: number) => number) {
    return (self: string, wanted: unknown, fillchar: unknown) => {
      const width = expectSize(wanted);
      const fill = fillchar === undefined ? ' ' : kind.expectText(fillchar, 'The fill character');
      if (codePointLength(fill) !== 1) throw typeError('The fill character must be exactly one character long');
      const spare = Math.max(0, width - codePointLength(self));
      checkCharacters(width, 0);
      const left = leftShare(spare, width);
      return kind.fromText(repeat(fill, left) + self + repeat(fill, spare - left));
    };
  }

  define(kind.type, kind.asText).methods({
    'ljust(width, fillchar?, /)': justifyMethod(() => 0),
    'rjust(width, fillchar?, /)': justifyMethod((spare) => spare),
    // Unlike `^` in a format, this puts the odd character on the left when the width is odd.
    'center(width, fillchar?, /)': justifyMethod((spare, width) => (width % 2 ? Math.ceil : Math.floor)(spare / 2)),
    'zfill(width, /)': (self, width) => kind.fromText(zeroFill(self, expectSize(width))),
    'expandtabs(tabsize?)': (self, tabsize = 8) => kind.fromText(expandTabs(self, expectSize(tabsize))),
  });
}
