import { relative, resolve, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isHidden } from '../../engine/file-tree.js';
import { isInside } from '../../engine/files.js';

/** A save is often several events, and a formatter or a checkout many more. */
const QUIET_MS = 40;

/** Tells when anything under some paths has changed. They need not exist yet. It never keeps the process alive. */
export class Watcher {
  readonly #watched = new Map<string, { readonly watcher: FSWatcher; readonly ready: Promise<void> }>();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(private readonly onChange: () => void) {}

  /** Resolves once no change to them can be missed. */
  async add(paths: readonly string[]): Promise<void> {
    if (!this.#isClosed) await Promise.all(paths.map((path) => this.#cover(resolve(path))));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    // A request may be waiting for one to be ready, which a closed one never is.
    await Promise.all([...this.#watched.values()].map(({ watcher, ready }) => ready.then(() => watcher.close())));
  }

  #cover(root: string): Promise<void> {
    for (const [other, { ready }] of this.#watched) if (isInside(other, root) && !isIgnored(other, root)) return ready;
    const watcher = watch(root, { persistent: false, ignoreInitial: true, ignored: (path) => isIgnored(root, path) });
    watcher.on('all', () => this.#changed());
    watcher.on('error', (error) => console.error(`phml cannot watch all of ${root}: ${error}`));
    const ready = new Promise<void>((done) => watcher.once('ready', done).once('error', () => done()));
    this.#watched.set(root, { watcher, ready });
    return ready;
  }

  #changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.onChange, QUIET_MS).unref();
  }
}

function isIgnored(root: string, path: string): boolean {
  return isInside(root, path) && relative(root, path).split(sep).some(isHidden);
}
