import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { DISK } from '../../engine/file-tree.js';
import { codeOf, isInside, statOf } from '../../engine/files.js';
import { writing } from '../../engine/write.js';
import type { Config } from '../config/index.js';
import { checkContents, checkPlace, holdsStranger } from './destination.js';
import { MANIFEST, manifestOf } from './manifest.js';
import { removeIfEmpty, Swap } from './swap.js';

const PREFIX = '.phml-draft-';
/** A process id means nothing on another host, such as an earlier container with the same volume. */
const LOCAL = `${PREFIX}${hostname().replace(/\W/g, '_')}-`;

/** The drafts of this process. Another with its id is from an earlier one. */
const open = new Set<string>();

/** The next output. It is written in a hidden directory of `dest`, which may be a volume, and moves up once it is whole. */
export class Draft {
  readonly #name: string;
  readonly #swap: Swap;
  readonly #files: string[] = [];
  /** The outermost directory that had to be made for `dest`. */
  readonly #made: string | undefined;

  constructor(private readonly config: Config) {
    const { dest } = config;
    checkPlace(config);
    for (const name of draftsIn(dest)) if (!isInUse(name)) writing(dest, () => new Swap(dest, name).discard());
    // Another build may be halfway through its swap. The check is made again before this one's.
    if (draftsIn(dest).length === 0) checkContents(dest);
    this.#made = writing(dest, () => fs.mkdirSync(dest, { recursive: true }));
    this.#name = basename(writing(dest, () => fs.mkdtempSync(join(dest, `${LOCAL}${process.pid}-`))));
    this.#swap = new Swap(dest, this.#name);
    open.add(this.#name);
  }

  write(path: string, content: string): void {
    this.#add(path, (target) => fs.writeFileSync(target, content, { flag: 'wx' }));
  }

  copy(path: string, file: string): void {
    this.#add(path, (target) => fs.copyFileSync(file, target, fs.constants.COPYFILE_EXCL));
  }

  publish(): void {
    const { dest } = this.config;
    const { fresh } = this.#swap;
    const files = [...this.#files];
    // A build on another host takes this draft for abandoned.
    writing(dest, () => files.map((path) => fs.lstatSync(join(fresh, path))));
    this.write(MANIFEST, manifestOf(files));
    writing(dest, () => {
      if (draftsIn(dest).some((name) => name !== this.#name && new Swap(dest, name).isUnderWay))
        throw new Error('another build is publishing there');
    });
    // A long build leaves time for someone to put a file there.
    checkPlace(this.config);
    const { kept, replaced } = checkContents(dest);
    const taken = kept.find((name) => statOf(join(fresh, name)));
    if (taken !== undefined) throw holdsStranger(dest, taken);
    writing(dest, () => this.#swap.run(replaced, files));
  }

  /** Removes the draft or, once it has been published, the output that it replaced. */
  dispose(): void {
    const { dest } = this.config;
    open.delete(this.#name);
    writing(dest, () => this.#swap.discard());
    for (let path = dest; this.#made && isInside(this.#made, path); path = dirname(path)) removeIfEmpty(path);
  }

  /** Nothing is overwritten, so two names that differ only in case are an error where the disk holds them as one. */
  #add(path: string, create: (target: string) => void): void {
    const target = join(this.#swap.fresh, path);
    writing(join(this.config.dest, path), () => {
      fs.mkdirSync(dirname(target), { recursive: true });
      create(target);
    });
    this.#files.push(path);
  }
}

function draftsIn(dest: string): string[] {
  return DISK.namesIn(dest).filter((name) => name.startsWith(PREFIX));
}

function isInUse(draft: string): boolean {
  if (!draft.startsWith(LOCAL)) return false;
  const pid = Number.parseInt(draft.slice(LOCAL.length), 10);
  try {
    return pid === process.pid ? open.has(draft) : process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
