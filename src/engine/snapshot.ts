import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { DEFAULT_LIMITS } from '../runtime/limits.js';
import { decode } from './decode.js';
import { DISK, type Kind } from './file-tree.js';
import { readBytes } from './files.js';
import { readSourceBytes } from './source-limit.js';

/** Far more than a site's own imports look at. */
const MOST_PATHS = 10_000;

/** The files that something was compiled from. Their bytes are compared, as two edits can share a timestamp. */
export class Snapshot {
  readonly #files = new Map<string, Buffer>();
  readonly kinds = new Map<string, Kind>();
  #isComplete = true;

  /** The bytes of the files that it has read. */
  get size(): number {
    return [...this.#files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  }

  constructor(private readonly limits = DEFAULT_LIMITS) {}

  read(file: string): Source {
    const bytes = readSourceBytes(file, this.limits.source);
    if (!bytes) throw new PhmlError('UNREADABLE_FILE', `cannot read ${file}: it has just been moved or deleted`);
    this.#files.set(file, bytes);
    return decode(file, bytes);
  }

  /** What is at a path, as it was when it was first asked for. */
  kindOf(path: string): Kind {
    const kind = this.kinds.get(path) ?? DISK.kindOf(path);
    // There is no end to the paths that are absent. A snapshot that has left one out cannot tell that it is current.
    if (kind !== 'absent' || this.kinds.size < MOST_PATHS) this.kinds.set(path, kind);
    else if (!this.kinds.has(path)) this.#isComplete = false;
    return kind;
  }

  isCurrent(): boolean {
    if (!this.#isComplete) return false;
    const areKindsCurrent = [...this.kinds].every(([path, kind]) => DISK.kindOf(path) === kind);
    return areKindsCurrent && [...this.#files].every(([file, bytes]) => readBytes(file, bytes.length)?.equals(bytes));
  }
}
