import { functions } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import type { Keywords } from '../../python/model/object.js';
import { typeName } from '../../python/model/types.js';
import { call } from '../../python/protocols/call.js';
import { asStr, expectStr } from '../../python/protocols/expect.js';
import { toList } from '../../python/protocols/iteration.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { joinTexts } from '../../python/text/building.js';
import { isBlank } from './white-space.js';
import { wrapperType } from './wrapper.js';

function dedent(value: unknown): string {
  const text = asStr(value);
  if (text === undefined) throw typeError(`expected str object, not '${typeName(value)}'`);
  const lines = text.split('\n').map((line) => (isBlank(line) ? '' : line));
  const filled = lines.filter((line) => line !== '');
  const indent = /^[ \t]*/.exec(filled[0] ?? '')?.[0] ?? '';
  let margin = 0;
  while (margin < indent.length && filled.every((line) => line[margin] === indent[margin])) margin++;
  return lines.map((line) => line.slice(margin)).join('\n');
}

function indent(text: unknown, prefix: unknown, predicate: unknown = null): string {
  const isChosen = (line: string) => (predicate === null ? !isBlank(line) : isTrue(call(predicate, [line])));
  const lines = toList(callMethod(text, 'splitlines', [true])).map((line) => expectStr(line, 'text'));
  return joinTexts(lines, '', (line) => (isChosen(line) ? expectStr(prefix, 'prefix') + line : line));
}

function shorten(text: unknown, width: unknown, options: Keywords): unknown {
  if (options.has('max_lines')) throw typeError("shorten() got multiple values for keyword argument 'max_lines'");
  const wrapper = call(wrapperType, [width], new Map([...options, ['max_lines', 1]]));
  const words = callMethod(callMethod(text, 'strip'), 'split');
  return callMethod(wrapper, 'fill', [callMethod(' ', 'join', [words])]);
}

const withWrapper = (method: string) => (text: unknown, width: unknown, options: Keywords) =>
  callMethod(call(wrapperType, width === undefined ? [] : [width], options), method, [text]);

export const members: Record<string, unknown> = {
  TextWrapper: wrapperType,
  ...functions({
    'wrap(text, width?, **kwargs)': withWrapper('wrap'),
    'fill(text, width?, **kwargs)': withWrapper('fill'),
    'shorten(text, width, **kwargs)': shorten,
    'dedent(text)': dedent,
    'indent(text, prefix, predicate?)': indent,
  }),
};
