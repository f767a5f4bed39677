import type { Root } from 'hast';
import { errorAt, origins, PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { asRoot } from './nodes.js';
import { validateTree } from './validate.js';

/** Goes up when a release would misread what an earlier one stored. Every earlier version must still open. */
const VERSION = 1;

export function toJson({ type, ...rest }: Root, indent: number | string | undefined): string {
  return JSON.stringify({ type, version: VERSION, ...rest }, undefined, indent);
}

/** A tree that may have been stored. With no version it is plain hast, as other tools write it. */
export function adoptTree(given: unknown, deepest: number): Root {
  const { version, ...rest } = Object(given);
  if (version !== undefined && version !== VERSION) {
    const reason = `this tree is in version ${JSON.stringify(version)} of the format, and this phml reads version ${VERSION}: upgrade phml`;
    throw new PhmlError('INVALID_TREE', reason);
  }
  const tree: unknown = version === undefined ? given : rest;
  validateTree(tree, deepest);
  return asRoot(tree);
}

export function fromJson(source: Source, deepest: number): Root {
  try {
    return adoptTree(JSON.parse(source.text), deepest);
  } catch (error) {
    if (error instanceof PhmlError) throw errorAt(source, 0, error.code, origins.get(error)?.reason ?? error.message);
    if (!(error instanceof SyntaxError)) throw error;
    const offset = /position (\d+)/.exec(error.message)?.[1] ?? (/end of/.test(error.message) ? source.text.length : 0);
    throw errorAt(source, Number(offset), 'INVALID_TREE', `this is not JSON: ${error.message}`);
  }
}
