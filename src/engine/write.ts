import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { PhmlError } from '../errors/phml-error.js';
import { codeOf, statOf, unlessAbsent } from './files.js';

/** As many as Linux follows. */
const MOST_LINKS = 40;
const DESCRIPTORS = new RegExp(`^/(?:dev|proc/${process.pid})/fd$`);
/** The directory is closed to us, the owner cannot be given, or the file is a mount of its own. */
const CANNOT_REPLACE = new Set(['EACCES', 'EPERM', 'EROFS', 'EINVAL', 'ENOTSUP', 'EBUSY', 'EXDEV']);

/**
 * Writes the whole file or leaves the old one, making directories as needed. A file keeps its mode, its owner and its
 * links. A pipe or a device is written into.
 */
export function saveFile(path: string, content: string): void {
  writing(path, () => {
    const [target, stats] = [endOfLinks(path), statOf(path)];
    if (typeof target === 'number') writeAll(target, Buffer.from(content));
    else if (!stats) replace(target, content);
    else if (!stats.isFile()) fs.writeFileSync(path, content);
    else if (isReadOnly(target, stats)) throw new Error('it is read-only');
    else if (stats.nlink > 1 || !tryToReplace(target, content, stats)) overwrite(target, content);
  });
}

/** Whether it is a pipe, a device, or a name such as `/dev/stdout`: nothing that keeps what is written. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && !stats.isDirectory() && (!stats.isFile() || typeof endOfLinks(path) === 'number');
}

export function writing<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (cause) {
    const reason = `cannot write ${path}: ${cause instanceof Error ? cause.message : cause}`;
    throw new PhmlError('UNWRITABLE_FILE', reason, [], cause);
  }
}

/** Where a path leads, even if nothing is there yet, or the open descriptor that it names. */
function endOfLinks(path: string, followed = 0): string | number {
  const directory = unlessAbsent(path, () => fs.realpathSync.native(dirname(path)));
  if (directory && DESCRIPTORS.test(directory) && /^\d+$/.test(basename(path))) return Number(basename(path));
  if (!unlessAbsent(path, () => fs.lstatSync(path))?.isSymbolicLink()) return path;
  if (followed === MOST_LINKS) throw new Error('its symbolic links lead in a circle');
  const link = fs.readlinkSync(path);
  return endOfLinks(isAbsolute(link) ? link : beside(path, link), followed + 1);
}

/** `join` would take `link/..` away, which only the disk can do rightly. */
function beside(path: string, name: string): string {
  return dirname(path) + sep + name;
}

/** Root may write anything, so the mode counts by itself. */
function isReadOnly(file: string, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return (mode & 0o222) === 0;
  } catch {
    return true;
  }
}

function tryToReplace(file: string, content: string, old: fs.Stats): boolean {
  try {
    replace(file, content, old);
    return true;
  } catch (error) {
    if (CANNOT_REPLACE.has(codeOf(error))) return false;
    throw error;
  }
}

/** In one step, so that neither a reader nor a crash can meet half a file. */
function replace(file: string, content: string, old?: fs.Stats): void {
  const draft = beside(file, `.phml-${crypto.randomUUID()}.tmp`);
  fs.mkdirSync(dirname(file), { recursive: true });
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', mode: old ? 0o600 : 0o666 });
    if (old) {
      // In this order, as a change of owner clears the set-id bits.
      fs.chownSync(draft, old.uid, old.gid);
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, file);
  } catch (error) {
    if (statOf(draft)) fs.rmSync(draft);
    throw error;
  }
}

/** The file is cut only after it is written, so the old bytes still have their room if they must go back. */
function overwrite(file: string, content: string): void {
  const put = (bytes: Buffer) => {
    fs.writeFileSync(file, bytes, { flag: 'r+' });
    fs.truncateSync(file, bytes.length);
  };
  const old = fs.readFileSync(file);
  try {
    put(Buffer.from(content));
  } catch (error) {
    put(old);
    throw error;
  }
}

/** Opening it anew would fail for a socket, and empty a file that the shell appends to. */
function writeAll(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      // Node makes its standard streams non-blocking, and this one's reader is behind.
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
