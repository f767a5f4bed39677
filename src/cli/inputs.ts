import { basename, dirname, join, resolve } from 'node:path';
import { filesUnder } from '../engine/file-tree.js';
import { isInside, requireDirectory, statOf } from '../engine/files.js';
import type { Options } from '../engine/options.js';
import { MODULE_EXTENSION } from '../engine/spellings.js';
import { PhmlError } from '../errors/phml-error.js';
import { type EngineFlags, optionsOf } from './flags.js';
import { shown } from './output.js';
import { SiteFinder } from './site-finder.js';
import type { SiteFolder } from './site-folder.js';

/** Where a file finds its layouts and components. */
export interface Home {
  readonly options: Options;
  readonly site?: SiteFolder;
}

/** Files that share a home. */
export interface Group extends Home {
  readonly files: string[];
}

export function isModuleFile(file: string): boolean {
  return MODULE_EXTENSION.test(file);
}

/** The absolute path of a file that the command line names. */
export function existingFile(path: string): string {
  const stats = statOf(path);
  if (stats?.isFile()) return resolve(path);
  throw new PhmlError('UNREADABLE_FILE', stats ? `${path} is not a file` : `there is no file ${path}`);
}

/** That of one file, so that it has the layouts and components that it has in its site or app. */
export function homeOf(file: string, flags: EngineFlags): Home {
  requireDirectories(flags);
  return findHome(file, flags, new SiteFinder(flags));
}

function findHome(file: string, flags: EngineFlags, sites: SiteFinder, directory?: string): Home {
  const site = sites.around(dirname(file));
  if (site?.holds(file)) return { options: site.options, site };
  return { options: { ...optionsOf(flags), views: flags.views ?? viewsAround(file, directory) } };
}

export function requireDirectories(flags: EngineFlags): void {
  for (const path of directoriesIn(flags)) requireDirectory(path);
}

/** The files that are named, and the wanted ones in the directories that are. With no paths, those of the project. */
export function groupsOf(
  paths: readonly string[],
  flags: EngineFlags,
  isWanted: (file: string, site: SiteFolder | undefined) => boolean,
): Group[] {
  requireDirectories(flags);
  const sites = new SiteFinder(flags);
  const views = flags.views ?? [statOf('views')?.isDirectory() ? 'views' : '.'];
  const places = paths.length > 0 ? paths : [...directoriesIn({ ...flags, views }), ...siteDirectories(sites)];
  const groups = new Map<string, Group>();
  const seen = new Set<string>();
  const isRead = (file: string) => isWanted(file, sites.around(dirname(file)));
  for (const place of places) {
    const directory = statOf(place)?.isDirectory() ? resolve(place) : undefined;
    const files = directory ? filesIn(directory, isRead, sites) : [existingFile(place)];
    if (!files.every(isRead))
      throw new PhmlError('UNREADABLE_FILE', `${place} is not a kind of file that this command reads`);
    for (const file of files.filter((file) => !seen.has(file))) {
      const home = findHome(file, paths.length > 0 ? flags : { ...flags, views }, sites, directory);
      const key = `${home.site?.config.directory} ${home.options.views}`;
      const group = groups.get(key) ?? { ...home, files: [] };
      groups.set(key, group);
      group.files.push(file);
      seen.add(file);
    }
  }
  // A check of nothing would pass for ever.
  if (seen.size === 0)
    throw new PhmlError('VIEW_NOT_FOUND', `there are no templates in ${places.map(shown).join(', ')}`);
  return [...groups.values()];
}

function filesIn(directory: string, isRead: (file: string) => boolean, sites: SiteFinder): string[] {
  const files = [...filesUnder(directory)].map((path) => join(directory, path));
  return files.filter((file) => isRead(file) && !sites.around(dirname(file))?.isStatic(file)).sort();
}

/** Those of a site in the working directory, which may be beside an app's `views`. */
function siteDirectories(sites: SiteFinder): string[] {
  const config = sites.around(resolve())?.config;
  return config?.directory === resolve() ? [config.source, config.components].filter((path) => statOf(path)) : [];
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
