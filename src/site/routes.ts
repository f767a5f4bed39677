import { join, posix } from 'node:path';
import { toSource } from '../engine/decode.js';
import { filesUnder, isHidden } from '../engine/file-tree.js';
import { isInside, readBytes } from '../engine/files.js';
import { isTemplateFile } from '../engine/views.js';
import { errorAt, PhmlError } from '../errors/phml-error.js';
import type { Config } from './config/index.js';
import { encodePath } from './urls.js';

/** Something that the site publishes. */
export interface Entry {
  readonly kind: 'markdown' | 'template' | 'file' | 'sitemap' | 'rss';
  /** For a feed, the key that turns it on. */
  readonly file: string;
  /** Its URL after the root, decoded. That of a page is empty or ends in a slash, unless it is a 404. */
  readonly path: string;
  /** What follows the `@` in its name. */
  readonly group?: string | undefined;
}

/** The files of a project, as paths from their directories. */
export interface Listing {
  readonly sources: readonly string[];
  readonly assets: readonly string[];
}

export const NOT_FOUND = '404.html';
const LITTER =
  /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\.git|\.[_#].*|#.*#|.*~|\..*\.sw[a-p]|.*\.(?:swp|bak|orig|tmp)|.*___jb_\w+___)$/i;
const GROUP = /^\(.+\)$/;
const MARKDOWN = /\.(?:md|markdown)$/i;
/** The pages whose names mean something, and so can take a group. */
const SPECIAL = /^(?:(page|404)(?:@(.*))?\.phml|(readme|index|404)(?:@(.*))?\.(?:md|markdown))$/i;

function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** Why a template that is neither a page nor a layout does nothing, unless `Layout = "name"` may mean it. */
function whyUnused(name: string, text: string): string | undefined {
  const stem = name.replace(/\.phml$/i, '');
  if (/^layout$/i.test(stem)) return undefined;
  if (/^\+layout$|^\+?layout@/i.test(stem)) return 'this layout wraps nothing: name it layout.phml';
  if (/<slot\b/i.test(text)) return undefined;
  const own = /^(?:\+page|index|readme)(@.*)?$/i.exec(stem);
  const remedy = own ? `name it page${own[1] ?? ''}.phml` : `move it to ${stem}/page.phml`;
  return `this file is not published: to make it a page, ${remedy}`;
}

export function listFiles({ source, components, public: assets, dest }: Config): Listing {
  const apart = [components, assets, dest].filter((directory) => directory !== source && isInside(source, directory));
  const sources = [...filesUnder(source, (name) => isHidden(name) || isLitter(name) || name === '__pycache__')];
  return {
    sources: sources.filter((path) => !apart.some((directory) => isInside(directory, join(source, path)))).sort(),
    assets: [...filesUnder(assets, isLitter)].sort(),
  };
}

export function isPage({ kind }: Entry): boolean {
  return kind === 'markdown' || kind === 'template';
}

/** Where an entry is written, from `dest`. */
export function outputOf(path: string): string {
  return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}

/** Which file has which URL. It depends on the names of files alone. */
export class Routes {
  readonly entries: Entry[] = [];
  readonly warnings: PhmlError[] = [];
  /** By the entry that came first. The other is left out. */
  readonly clashes = new Map<Entry, PhmlError[]>();
  readonly #byOutput = new Map<string, Entry>();
  readonly #byFile = new Map<string, Entry>();
  /** For each directory of the output, an entry that is in it. */
  readonly #directories = new Map<string, Entry>();

  constructor(
    private readonly config: Config,
    { sources, assets }: Listing,
  ) {
    for (const path of sources) this.#addSource(path);
    for (const path of assets) this.#add({ kind: 'file', file: join(config.public, path), path });
    this.#addFeed('sitemap', 'sitemap.xml');
    this.#addFeed('rss', 'feed.xml');
  }

  get errors(): PhmlError[] {
    return [...this.clashes.values()].flat();
  }

  urlOf({ path }: Entry): string {
    return this.config.root + encodePath(path);
  }

  /** What a static server would answer with, for a decoded path after the root. */
  at(path: string): Entry | undefined {
    return this.#byOutput.get(outputOf(path).normalize()) ?? this.#byOutput.get(`${path}/index.html`.normalize());
  }

  from(file: string): Entry | undefined {
    return this.#byFile.get(file.normalize());
  }

  #addFeed(kind: 'sitemap' | 'rss', path: string): void {
    const feed = this.config[kind];
    if (feed && (feed.isAskedFor || !this.at(path))) this.#add({ kind, file: `build.${kind}`, path });
  }

  #addSource(relative: string): void {
    const file = join(this.config.source, relative);
    const name = posix.basename(relative);
    const folders = relative
      .split('/')
      .slice(0, -1)
      .filter((folder) => !GROUP.test(folder));
    const special = SPECIAL.exec(name);
    if (special || MARKDOWN.test(name)) {
      const stem = special ? (special[1] ?? special[3]) : name.replace(MARKDOWN, '');
      const segments = special && stem !== '404' ? folders : [...folders, stem];
      const path = segments.at(-1) === '404' ? `${segments.join('/')}.html` : [...segments, ''].join('/');
      this.#add({
        kind: MARKDOWN.test(name) ? 'markdown' : 'template',
        file,
        path,
        group: special?.[2] ?? special?.[4],
      });
    } else if (isTemplateFile(name)) {
      const source = toSource(file, String(readBytes(file) ?? ''));
      const reason = whyUnused(name, source.text);
      if (reason) this.warnings.push(errorAt(source, 0, 'INVALID_PAGE', reason));
    } else if (!/\.py(?:[ci]|xp)?$/i.test(name)) this.#add({ kind: 'file', file, path: [...folders, name].join('/') });
  }

  #add(entry: Entry): void {
    const output = outputOf(entry.path).normalize();
    const above = [...output.matchAll(/\//g)].map(({ index }) => output.slice(0, index));
    const rival =
      [output, ...above].map((path) => this.#byOutput.get(path)).find(Boolean) ?? this.#directories.get(output);
    this.#byFile.set(entry.file.normalize(), entry);
    if (rival) {
      const reason = `${rival.file} and ${entry.file} both need the URL ${this.urlOf(entry.path.length < rival.path.length ? entry : rival)}: rename or remove one`;
      this.clashes.set(rival, [...(this.clashes.get(rival) ?? []), new PhmlError('DUPLICATE_ROUTE', reason)]);
      return;
    }
    this.entries.push(entry);
    this.#byOutput.set(output, entry);
    for (const directory of above) this.#directories.set(directory, entry);
  }
}
