import { basename, join, resolve } from 'node:path';
import { toSource } from '../../engine/decode.js';
import type { Snapshot } from '../../engine/snapshot.js';
import { PhmlError } from '../../errors/phml-error.js';
import type { Configs } from '../../markdown/settings.js';
import { decodePath, encodePath } from '../urls.js';
import { readExtensions } from './extensions.js';
import { CONFIG_FILES, DEFAULT_SOURCE } from './files.js';
import { Setting } from './setting.js';

export interface Feed {
  /** Only pages under these paths are in it. */
  readonly paths: readonly string[];
  /** False for one that is there by default, which gives way to a file of its name. */
  readonly isAskedFor: boolean;
}

/** Directories are absolute. */
export interface Config {
  readonly directory: string;
  readonly name: string;
  readonly description: string;
  /** What every URL starts with. It is percent-encoded, and has a slash at each end. */
  readonly root: string;
  /** The scheme and host of `base_url`, or nothing. */
  readonly origin: string;
  readonly source: string;
  readonly components: string;
  readonly public: string;
  readonly dest: string;
  readonly extras: Partial<Configs>;
  readonly sitemap: Feed | undefined;
  readonly rss: (Feed & { readonly language: string | undefined }) | undefined;
  /** Whether a feed that is on by default is left out, for want of `base_url`. */
  readonly lacksBaseUrl: boolean;
  readonly favicon: string | undefined;
  readonly warnings: readonly PhmlError[];
}

/** `prefix` is where an app has mounted the site, which comes before its root. */
export function readConfig(directory: string, snapshot: Snapshot, prefix: string): Config {
  const [file, ...others] = CONFIG_FILES.map((name) => join(directory, name)).filter(
    (path) => snapshot.kindOf(path) === 'file',
  );
  const warnings = others.map((other) => new PhmlError('INVALID_CONFIG', `${other} is ignored, as there is ${file}`));
  const top = Setting.read(file ? snapshot.read(file) : toSource(directory, ''), warnings).withKeys(
    'site',
    'markdown',
    'build',
  );
  const site = top
    .get('site')
    .withKeys('name', 'description', 'root', 'base_url', 'source', 'components', 'public', 'dest');
  const build = top.get('build').withKeys('sitemap', 'rss', 'favicon');
  const { origin, root: own } = readAddress(site);
  const root = encodePath(asDirectory(prefix)) + own.slice(1);

  const pathAt = (key: string, fallback: string) => {
    const setting = site.get(key);
    const path = setting.text() ?? fallback;
    if (path === '' || path.includes('\0')) throw setting.wrong('the path of a directory');
    return resolve(directory, path.replaceAll('\\', '/'));
  };
  const source = pathAt('source', DEFAULT_SOURCE);
  if (site.get('source').value !== undefined && snapshot.kindOf(source) !== 'directory')
    throw site.get('source').error(`must be a directory, and ${source} is not one`);
  const rss = readFeed(build.get('rss'), origin, 'language');

  return {
    directory,
    name: site.get('name').text() ?? basename(directory),
    description: site.get('description').text() ?? '',
    root,
    origin,
    source,
    components: pathAt('components', 'src/components'),
    public: pathAt('public', 'public'),
    dest: pathAt('dest', 'out'),
    extras: readExtensions(top.get('markdown')),
    sitemap: readFeed(build.get('sitemap'), origin),
    rss: rss && { ...rss, language: build.get('rss').get('language').text() },
    lacksBaseUrl: !origin && ['sitemap', 'rss'].some((key) => build.get(key).value === undefined),
    favicon: readFavicon(build.get('favicon'), root),
    warnings,
  };
}

function readAddress(site: Setting): { origin: string; root: string } {
  const [rootSetting, baseSetting] = [site.get('root'), site.get('base_url')];
  const written = rootSetting.text();
  if (written && /[:?#\\]|(?:^|\/)\.\.(?:\/|$)/.test(written)) throw rootSetting.wrong('a path such as /blog/');
  const root = written ? encodePath(asDirectory(written)) : undefined;
  const base = baseSetting.text();
  if (!base) return { origin: '', root: root ?? '/' };

  if (!/^https?:\/\/[^?#]+$/i.test(base) || !URL.canParse(base))
    throw baseSetting.wrong('a URL such as https://example.com');
  const { origin, pathname } = new URL(base);
  const path = encodePath(asDirectory(pathname));
  if (root && path !== '/' && path !== root)
    throw baseSetting.error(`has the path ${path}, but site.root is ${root}: keep one of them`);
  return { origin, root: root ?? path };
}

function asDirectory(path: string): string {
  const segments = decodePath(path)
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.');
  return ['', ...segments, ''].join('/');
}

function readFeed(feed: Setting, origin: string, ...keys: string[]): Feed | undefined {
  if (feed.value === undefined) return origin ? { paths: [''], isAskedFor: false } : undefined;
  if (!feed.isEnabled('paths', ...keys)) return undefined;
  if (!origin) throw feed.error('needs site.base_url, as its URLs must be absolute');
  const paths = feed
    .get('paths')
    .items()
    .map((path) => asDirectory(path.text() ?? '').slice(1));
  return { paths: paths.length > 0 ? paths : [''], isAskedFor: true };
}

function readFavicon(favicon: Setting, root: string): string | undefined {
  const isPath = typeof favicon.value === 'string' && favicon.flag === undefined;
  if (!isPath && !favicon.isEnabled('path')) return undefined;
  const path = (isPath ? favicon : favicon.get('path')).text() ?? 'favicon.ico';
  if (path === '') return undefined;
  return URL.canParse(path) ? path : root + encodePath(decodePath(path).replace(/^[@.]?\//, ''));
}
