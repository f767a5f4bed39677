import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { decode } from './decode.js';
import { readBytes } from './files.js';

/** The files that something was compiled from. Their bytes are compared, as two edits can share a timestamp. */
export class Snapshot {
  readonly #files = new Map<string, Buffer>();

  read(file: string): Source {
    const bytes = readBytes(file);
    if (!bytes) throw new PhmlError('UNREADABLE_FILE', `cannot read ${file}: it has just been moved or deleted`);
    this.#files.set(file, bytes);
    return decode(file, bytes);
  }

  isCurrent(): boolean {
    return [...this.#files].every(([file, bytes]) => readBytes(file)?.equals(bytes));
  }
}
