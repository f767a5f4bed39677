import { join } from 'node:path';
import { isInside, readBytes } from '../../engine/files.js';

/** Lists what a build wrote, which is all that the next may remove. */
export const MANIFEST = '.phml-site.json';
const VERSION = 1;

export function manifestOf(files: readonly string[]): string {
  return `${JSON.stringify({ version: VERSION, files })}\n`;
}

/** The files in a directory's manifest. A damaged one vouches for nothing. */
export function listedIn(directory: string): string[] | undefined {
  const text = String(readBytes(join(directory, MANIFEST)));
  try {
    const { version, files }: { version: unknown; files: string[] } = JSON.parse(text);
    return version === VERSION ? files.filter((file) => isInside(directory, join(directory, file))) : undefined;
  } catch {
    return undefined;
  }
}

/** The files in the manifest, and their directories. */
export function writtenTo(dest: string): Set<string> {
  const files = listedIn(dest);
  return new Set(files && [MANIFEST, ...files, ...files.flatMap(directoriesOf)].map((path) => path.normalize()));
}

/** From the outermost, each with a slash at the end. */
export function directoriesOf(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1));
}
