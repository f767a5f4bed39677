import { mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PhmlError } from '../errors/phml-error.js';
import { statOf, unlessAbsent } from './files.js';

/** Writes the whole file or leaves the old one, making directories as needed. A link and a file's mode are kept. */
export function writeAtomically(path: string, content: string): void {
  const target = unlessAbsent(path, () => realpathSync(path)) ?? path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, content, { mode: statOf(target)?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (statOf(draft)) rmSync(draft);
    throw unwritable(path, error);
  }
}

export function unwritable(path: string, cause: unknown): PhmlError {
  const reason = `cannot write ${path}: ${cause instanceof Error ? cause.message : cause}`;
  return new PhmlError('UNWRITABLE_FILE', reason, [], cause);
}
