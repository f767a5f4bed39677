import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import type { ErrorCode } from '../errors/codes.js';
import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';

export type KeyPath = readonly (string | number)[];

export interface Yaml {
  readonly value: unknown;
  /** Where the last key of a path is written, or the nearest key above it that is. */
  offsetOf(path: KeyPath): number;
}

/** Reads a source as far as `end`. */
export function readYaml(source: Source, end: number, code: ErrorCode): Yaml {
  const document = parseDocument(source.text.slice(0, end), { prettyErrors: false, merge: true, logLevel: 'error' });
  const invalid = (offset: number, why: string) => errorAt(source, offset, code, `this is not valid YAML: ${why}`);
  const [error] = document.errors;
  // It looks like a space, but YAML reads it as part of the key, and complains of something else.
  const lookalike = source.text.slice(0, end).search(/(?<=^[ -]*[\w.-]+:)\u00a0/m);
  if (error && lookalike >= 0) throw invalid(lookalike, 'this is a no-break space, so type an ordinary one');
  if (error) throw invalid(error.pos[0], error.message);
  try {
    return { value: document.toJS(), offsetOf: (path) => offsetIn(document.contents, path) ?? 0 };
  } catch (cause) {
    // Aliases are resolved only now.
    throw invalid(0, cause instanceof Error ? cause.message : String(cause));
  }
}

function offsetIn(node: unknown, [key, ...rest]: KeyPath): number | undefined {
  if (key === undefined) return undefined;
  const pair = isMap(node)
    ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
    : undefined;
  const item = isSeq(node) ? node.items[Number(key)] : undefined;
  const written = pair?.key ?? item;
  return offsetIn(pair?.value ?? item, rest) ?? (isNode(written) ? written.range?.[0] : undefined);
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}
