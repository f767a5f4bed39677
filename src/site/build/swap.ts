import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DISK } from '../../engine/file-tree.js';
import { directoriesOf, listedIn, MANIFEST } from './manifest.js';

/**
 * Exchanges the files of `dest` for those in a draft's `new`, and keeps the former in its `old`. Directories stay where
 * they are: a server may be in one, and a container cannot move one of its image.
 *
 * The manifest moves last. Until it has, the draft alone tells how to undo the swap, so a later process can do that.
 */
export class Swap {
  readonly fresh: string;
  readonly #old: string;
  readonly #draft: string;

  constructor(
    private readonly dest: string,
    draft: string,
  ) {
    this.#draft = join(dest, draft);
    this.fresh = join(this.#draft, 'new');
    this.#old = join(this.#draft, 'old');
  }

  get isUnderWay(): boolean {
    return existsSync(join(this.fresh, MANIFEST));
  }

  /** `replaced` has a slash after each directory, and that after what it holds. */
  run(replaced: readonly string[], files: readonly string[]): void {
    const { dest } = this;
    const [present, wanted] = [new Set(replaced), new Set([MANIFEST, ...files, ...files.flatMap(directoriesOf)])];
    // These go first, as a file may take the name of a directory.
    for (const path of replaced.filter((path) => !wanted.has(path))) {
      if (path.endsWith('/')) removeIfEmpty(join(dest, path));
      else move(path, dest, this.#old);
    }
    for (const path of files) {
      if (present.has(path)) move(path, dest, this.#old);
      move(path, this.fresh, dest);
    }
    move(MANIFEST, this.fresh, dest);
  }

  /** Undoes a swap that is not complete, and removes the draft. It may itself be stopped and repeated. */
  discard(): void {
    if (this.isUnderWay) {
      this.#undo();
      // Before the rest, or a file that has been removed would pass for one that was published.
      rmSync(join(this.fresh, MANIFEST));
    }
    rmSync(this.#draft, { recursive: true, force: true });
  }

  #undo(): void {
    const { dest, fresh } = this;
    const files = listedIn(fresh) ?? [];
    const isPublished = (path: string) => !existsSync(join(fresh, path)) && DISK.kindOf(join(dest, path)) === 'file';
    for (const path of files.filter(isPublished)) move(path, dest, fresh);
    for (const path of [...new Set(files.flatMap(directoriesOf))].reverse()) {
      if (!existsSync(join(this.#old, path))) removeIfEmpty(join(dest, path));
    }
    const aside = existsSync(this.#old) ? readdirSync(this.#old, { recursive: true, encoding: 'utf8' }) : [];
    for (const path of aside) if (DISK.kindOf(join(this.#old, path)) === 'file') move(path, this.#old, dest);
  }
}

function move(path: string, from: string, to: string): void {
  mkdirSync(dirname(join(to, path)), { recursive: true });
  renameSync(join(from, path), join(to, path));
}

export function removeIfEmpty(directory: string): void {
  if (DISK.kindOf(directory) === 'directory' && DISK.namesIn(directory).length === 0) rmdirSync(directory);
}
