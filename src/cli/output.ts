import { relative } from 'node:path';
import { isInside } from '../engine/files.js';
import type { Inputs } from '../engine/inputs.js';
import { saveFile } from '../engine/write.js';
import { origins, PhmlError } from '../errors/phml-error.js';

export const EXIT = { fine: 0, fault: 1, usage: 2 } as const;

/** A path as it is shown: from the working directory, if it is in there. */
export function shown(path: string): string {
  return isInside('.', path) ? relative('.', path) || '.' : path;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Prints a fault in the input, and fails the command. Any other error is a fault in phml, and keeps its stack. */
export function report(error: unknown): void {
  if (!(error instanceof PhmlError)) throw error;
  console.error(described(error));
  process.exitCode = EXIT.fault;
}

/** The message, with paths as they are shown. */
export function described(error: PhmlError, severity: 'error' | 'warning' = 'error'): string {
  const { reason = error.message, places = [] } = origins.get(error) ?? {};
  const nearby = places.map(({ source, offset }) => ({ source: { ...source, file: shown(source.file) }, offset }));
  if (places.length === 0) return `${severity}: ${reason}`;
  return new PhmlError(error.code, severity === 'error' ? reason : `warning: ${reason}`, nearby).message;
}

/** Writes a result to the file `out`, which must be none of its inputs, or else to standard output. */
export function emit(text: string, out: string | undefined, inputs?: Inputs): void {
  if (out === undefined) return void process.stdout.write(text);
  inputs?.protect(out);
  saveFile(out, text);
}
