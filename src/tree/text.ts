import type { Root } from 'hast';
import { toSource } from '../engine/decode.js';
import type { Source } from '../errors/source.js';
import type { ParseOptions } from '../markup/parse.js';
import { descendantsOf } from './nodes.js';
import { type Original, spanKey } from './output.js';
import { readTree } from './read.js';

// The compiler sees neither a byte-order mark nor any line end but LF, so the root remembers them.

export function readText(file: string, text: string, options: ParseOptions): Root {
  const tree = readTree(toSource(file, text), options);
  const ends = text.match(/\r\n?|\n/g) ?? [];
  const kinds = [...new Set(ends)];
  if (text.startsWith('\uFEFF')) tree.data = { hasByteOrderMark: true };
  if (text.includes('\r')) tree.data = { ...tree.data, lineEnds: kinds.length === 1 ? kinds : ends };
  return tree;
}

/** `source` is what `tree` was written as. */
export function asText({ text }: Source, { data }: Root): string {
  const ends = Array.isArray(data?.lineEnds) ? data.lineEnds.filter((end) => /^(?:\r\n?|\n)$/.test(end)) : [];
  let line = 0;
  const restored = text.replaceAll('\n', () => ends[line++] ?? ends[0] ?? '\n');
  // After an edit, a CR may have come to stand before an LF, and the two would be read as one.
  const isIntact = toSource('', restored).text === text;
  return (data?.hasByteOrderMark ? '\uFEFF' : '') + (isIntact ? restored : text);
}

/** To be taken before the tree is handed to anyone. */
export function originalOf(source: Source, tree: Root): Original {
  return { source, spans: new Set(Array.from(descendantsOf(tree), spanKey)) };
}
