import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { decode } from './decode.js';
import { DISK, type Kind } from './file-tree.js';
import { readBytes } from './files.js';

/** The files that something was compiled from. Their bytes are compared, as two edits can share a timestamp. */
export class Snapshot {
  readonly #files = new Map<string, Buffer>();
  readonly kinds = new Map<string, Kind>();

  read(file: string): Source {
    const bytes = readBytes(file);
    if (!bytes) throw new PhmlError('UNREADABLE_FILE', `cannot read ${file}: it has just been moved or deleted`);
    this.#files.set(file, bytes);
    return decode(file, bytes);
  }

  /** What is at a path, as it was when it was first asked for. */
  kindOf(path: string): Kind {
    const kind = this.kinds.get(path) ?? DISK.kindOf(path);
    this.kinds.set(path, kind);
    return kind;
  }

  isCurrent(): boolean {
    const areKindsCurrent = [...this.kinds].every(([path, kind]) => DISK.kindOf(path) === kind);
    return areKindsCurrent && [...this.#files].every(([file, bytes]) => readBytes(file)?.equals(bytes));
  }
}
