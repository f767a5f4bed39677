import { checkRoom } from '../formatting/spec.js';
import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { expectSize } from '../protocols/expect.js';
import { codePointLength } from './code-points.js';
import type { TextKind } from './kinds.js';

export function repeat(text: string, count: number): string {
  if (count <= 0 || text === '') return '';
  checkRoom(text.length * count);
  return text.repeat(count);
}

function zeroFill(text: string, width: number): string {
  const digits = text.startsWith('-') || text.startsWith('+') ? 1 : 0;
  return text.slice(0, digits) + repeat('0', width - codePointLength(text)) + text.slice(digits);
}

function expandTabs(text: string, tabSize: number): string {
  // Each tab ends on a stop, so only the text since the last tab or line break counts.
  return text.replace(/([^\t\n\r]*)(\t)?/g, (_, run: string, tab: string | undefined) =>
    tab && tabSize > 0 ? run + repeat(' ', tabSize - (codePointLength(run) % tabSize)) : run,
  );
}

export function defineJustifying<Value>(kind: TextKind<Value>): void {
  function justifyMethod(leftShare: (spare: number, width: number) => number) {
    return (self: string, wanted: unknown, fillchar: unknown) => {
      const width = expectSize(wanted);
      const fill = fillchar === undefined ? ' ' : kind.expectText(fillchar, 'The fill character');
      if (codePointLength(fill) !== 1) throw typeError('The fill character must be exactly one character long');
      const spare = Math.max(0, width - codePointLength(self));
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
