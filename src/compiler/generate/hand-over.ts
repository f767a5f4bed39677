import { type Js, lines, quote } from '../../python/js.js';
import { Writer } from './writer.js';

/** Calls a method of the page with some HTML that is kept apart from the output, and then the output. */
export function handOver(method: string, write: (apart: Writer) => void, ...rest: Js[]): Js {
  const apart = new Writer();
  write(apart);
  const call = (...args: Js[]) => `out = page.${method}(${[...args, ...rest].join(', ')});`;
  const html = apart.asExpression();
  if (html !== undefined) return call(html || quote(''), 'out');
  return lines('out = output.hold(out, "whole");', apart.finish(), call('out', 'output.drop()'));
}
