import { sep } from 'node:path';
import { type Js, quote } from '../python/js.js';

/** With `/`, which every system reads as a separator: a module may be written on Windows and run on Linux. */
export function pathLiteral(path: string): Js {
  return quote(path.replaceAll(sep, '/'));
}
