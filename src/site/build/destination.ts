import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside, readBytes, statOf, unlessAbsent } from '../../engine/files.js';
import { unwritable } from '../../engine/write.js';
import { PhmlError } from '../../errors/phml-error.js';
import type { Config } from '../config/index.js';

/** Lists what a build wrote, which is all that the next may remove. */
export const MANIFEST = '.phml-site.json';
const VERSION = 1;
/** What a file manager leaves in any directory that it shows. */
const LOOKED_AT = /^(?:\.DS_Store|\._.*|Thumbs\.db|desktop\.ini)$/i;

/** The next output. It is written beside `dest`, and takes its place only when it is whole. */
export class Draft {
  readonly #scratch: string;
  readonly #files: string[] = [];
  #isPublished = false;

  constructor(private readonly config: Config) {
    const { dest } = config;
    checkDestination(config);
    this.#scratch = writing(dest, () => {
      mkdirSync(dirname(dest), { recursive: true });
      return mkdtempSync(join(dirname(dest), `.${basename(dest)}-`));
    });
  }

  write(path: string, content: string): void {
    this.#add(path, (target) => writeFileSync(target, content, { flag: 'wx' }));
  }

  copy(path: string, file: string): void {
    this.#add(path, (target) => copyFileSync(file, target, constants.COPYFILE_EXCL));
  }

  publish(): void {
    const { dest } = this.config;
    const [fresh, old] = [join(this.#scratch, 'new'), join(this.#scratch, 'old')];
    this.write(MANIFEST, `${JSON.stringify({ version: VERSION, files: this.#files })}\n`);
    // A long build leaves time for someone to put a file there.
    const kept = checkDestination(this.config);
    const taken = kept.find((name) => statOf(join(fresh, name)));
    if (taken !== undefined) throw holdsStranger(dest, taken);
    writing(dest, () => {
      const previous = statOf(dest);
      if (previous) chmodSync(fresh, previous.mode);
      const aside: Move[] = previous ? [[dest, old]] : [];
      moveAll([...aside, [fresh, dest], ...kept.map((name): Move => [join(old, name), join(dest, name)])]);
    });
    this.#isPublished = true;
  }

  /** Removes the draft or, once it has been published, the output that it replaced. */
  dispose(): void {
    // A swap that could not be undone has left the last output here, with whatever was kept in it.
    if (!this.#isPublished && statOf(join(this.#scratch, 'old'))) return;
    rmSync(this.#scratch, { recursive: true, force: true });
  }

  /** Nothing is overwritten, so two names that differ only in case are an error where the disk holds them as one. */
  #add(path: string, create: (target: string) => void): void {
    const target = join(this.#scratch, 'new', path);
    writing(join(this.config.dest, path), () => {
      mkdirSync(dirname(target), { recursive: true });
      create(target);
    });
    this.#files.push(path);
  }
}

type Move = readonly [from: string, to: string];

/** All of them or, as far as the disk allows, none. */
function moveAll([move, ...rest]: readonly Move[]): void {
  if (!move) return;
  const [from, to] = move;
  renameSync(from, to);
  try {
    moveAll(rest);
  } catch (error) {
    renameSync(to, from);
    throw error;
  }
}

function writing<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw unwritable(path, error);
  }
}

function refusal(dest: string, why: string): PhmlError {
  return new PhmlError('UNSAFE_DESTINATION', `site.dest is ${dest}, which ${why}`);
}

function holdsStranger(dest: string, path: string): PhmlError {
  return refusal(dest, `holds ${path}, and no build wrote that: move it, or choose another directory`);
}

/** Gives what is to be kept: the hidden names that other tools have put at the top, such as `.git`. */
function checkDestination({ dest, directory, source, components, public: assets }: Config): string[] {
  const refuse = (why: string) => refusal(dest, why);
  const real = realPathOf(dest);
  if (isInside(real, realPathOf(directory))) throw refuse('is or holds the project: choose another directory');
  const input = [source, components, assets].find(
    (path) => isInside(real, realPathOf(path)) || isInside(realPathOf(path), real),
  );
  if (input !== undefined) throw refuse(`overlaps ${input}: choose another directory`);

  const stats = unlessAbsent(dest, () => lstatSync(dest));
  if (!stats) return [];
  if (!stats.isDirectory()) throw refuse(`is a ${stats.isSymbolicLink() ? 'symbolic link' : 'file'}: name a directory`);
  const strangers = [...strangersIn(dest, '', writtenTo(dest))];
  const foreign = strangers.find((path) => path === MANIFEST || !/^\.[^/]+\/?$/.test(path));
  if (foreign !== undefined) throw holdsStranger(dest, foreign);
  return strangers.map((path) => basename(path));
}

/** Of a path whose end may not exist yet. */
function realPathOf(path: string): string {
  return unlessAbsent(path, () => realpathSync.native(path)) ?? join(realPathOf(dirname(path)), basename(path));
}

/** The files in the manifest, and their directories with a slash at the end. A damaged one vouches for nothing. */
export function writtenTo(dest: string): Set<string> {
  const text = String(readBytes(join(dest, MANIFEST)));
  try {
    const { version, files }: { version: unknown; files: string[] } = JSON.parse(text);
    if (version !== VERSION) return new Set();
    const directories = files.flatMap((file) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1)));
    return new Set([MANIFEST, ...files, ...directories].map((path) => path.normalize()));
  } catch {
    return new Set();
  }
}

function* strangersIn(dest: string, prefix: string, written: ReadonlySet<string>): Iterable<string> {
  const directory = join(dest, prefix);
  for (const entry of unlessAbsent(directory, () => readdirSync(directory, { withFileTypes: true })) ?? []) {
    const path = prefix + entry.name + (entry.isDirectory() ? '/' : '');
    if (entry.isFile() && LOOKED_AT.test(entry.name)) continue;
    if (!written.has(path.normalize()) || entry.isSymbolicLink()) yield path;
    else if (entry.isDirectory()) yield* strangersIn(dest, path, written);
  }
}
