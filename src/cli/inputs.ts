import { basename, dirname, join, resolve } from 'node:path';
import { filesUnder } from '../engine/file-tree.js';
import { isInside, statOf } from '../engine/files.js';
import type { Options } from '../engine/options.js';
import { PhmlError } from '../errors/phml-error.js';
import { type EngineFlags, optionsOf } from './flags.js';

/** Files that share their views and components. */
export interface Group {
  readonly options: Options;
  readonly files: string[];
}

export function isModuleFile(file: string): boolean {
  return /\.(?:py|pyxp)$/i.test(file);
}

/** The absolute path of a file that the command line names. */
export function existingFile(path: string): string {
  const stats = statOf(path);
  if (stats?.isFile()) return resolve(path);
  throw new PhmlError('UNREADABLE_FILE', stats ? `${path} is not a file` : `there is no file ${path}`);
}

/** The engine's options for one file, so that it has the layouts and components that it has in an app. */
export function optionsFor(file: string, flags: EngineFlags, directory?: string): Options {
  requireDirectories(flags);
  return { ...optionsOf(flags), views: flags.views ?? viewsAround(file, directory) };
}

export function requireDirectories(flags: EngineFlags): void {
  const missing = directoriesIn(flags).find((path) => !statOf(path)?.isDirectory());
  if (missing !== undefined) throw new PhmlError('UNREADABLE_FILE', `there is no directory ${missing}`);
}

/** The files that are named, and the wanted ones in the directories that are. With no paths, those of the project. */
export function groupsOf(paths: readonly string[], flags: EngineFlags, isWanted: (file: string) => boolean): Group[] {
  requireDirectories(flags);
  const views = flags.views ?? [statOf('views')?.isDirectory() ? 'views' : '.'];
  const places = paths.length > 0 ? paths : directoriesIn({ ...flags, views });
  const groups = new Map<string, Group>();
  const seen = new Set<string>();
  for (const place of places) {
    const directory = statOf(place)?.isDirectory() ? resolve(place) : undefined;
    const files = directory ? [...filesUnder(directory)].map((path) => join(directory, path)) : [existingFile(place)];
    if (!directory && !isWanted(place))
      throw new PhmlError('UNREADABLE_FILE', `${place} is not a kind of file that this command reads`);
    for (const file of files.filter((file) => isWanted(file) && !seen.has(file)).sort()) {
      const options = optionsFor(file, paths.length > 0 ? flags : { ...flags, views }, directory);
      const group = groups.get(String(options.views)) ?? { options, files: [] };
      groups.set(String(options.views), group);
      group.files.push(file);
      seen.add(file);
    }
  }
  // A check of nothing would pass for ever.
  if (seen.size === 0) throw new PhmlError('VIEW_NOT_FOUND', `there are no templates in ${places.join(', ')}`);
  return [...groups.values()];
}

function directoriesIn({ views = [], components = [], scopes = [] }: EngineFlags): string[] {
  return [...views, ...components, ...scopes];
}

/** The nearest `views` around a file, or else what holds its `components`. It looks no higher than the working directory. */
function viewsAround(file: string, directory = dirname(file)): string {
  const ancestors: string[] = [];
  for (let path = dirname(file); path !== dirname(path); path = dirname(path)) {
    if (isInside('.', path) || !isInside(path, '.')) ancestors.push(path);
  }
  const named = (name: string) => ancestors.find((path) => basename(path) === name);
  const components = named('components');
  return named('views') ?? (components && isInside(components, directory) ? dirname(components) : directory);
}
