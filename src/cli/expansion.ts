import { originOf } from '../engine/evaluate.js';
import type { Options } from '../engine/options.js';
import { Snapshot } from '../engine/snapshot.js';
import { expandPysx } from '../pysx/index.js';
import { Workspace } from './workspace.js';

/** What a file becomes in the next step of compiling. It is for reading, and differs between releases. */
export function expansionOf(file: string, options: Options): string {
  if (/\.pyxp$/i.test(file)) return expandPysx(new Snapshot().read(file));
  const { code } = originOf(Object(new Workspace(options).compile(file)));
  return `export default function (runtime, source, links) {\n${code}\n}`;
}
