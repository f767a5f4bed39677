import { dirname, resolve } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { MarkdownCompiler } from '../compiler/index.js';
import { origins, PhmlError } from '../errors/phml-error.js';
import { reserveToRead } from '../heap.js';
import { load } from '../lazy.js';
import type { Converter } from '../markdown/converter.js';
import type { Dialect } from '../markdown/settings.js';
import { Failure } from '../runtime/failure.js';
import type { MarkdownRequest, MarkdownService } from '../runtime/markdown.js';
import { confine, readMarkdown } from './markdown-files.js';
import { settleExtras } from './markdown-options.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';

/** In characters, with an allowance for what even an empty file holds on to. */
const CAPACITY = 16_000_000;
const ALLOWANCE = 1000;

interface Converted {
  readonly text: string;
  readonly html: string;
}

/** What an engine does for `<Markdown>`, at compile time and during a render. */
export class MarkdownHost {
  #converter: Converter | undefined;
  readonly #converted = new LRUCache<string, Converted>({
    maxSize: CAPACITY,
    sizeCalculation: ({ text, html }, key) => key.length + text.length + html.length + ALLOWANCE,
  });

  constructor(private readonly settings: Settings) {}

  /** For the template in the file `holder`. What it reads joins the snapshot, and so is reloaded with the template. */
  compiler(holder: string, snapshot: Snapshot): MarkdownCompiler {
    return {
      read: (path) => forTag(() => readMarkdown(pathFrom(holder, path), snapshot)),
      check: ({ extras, configs }) => void forTag(() => settleExtras(this.settings.markdown, extras, configs)),
      convert: (request) => forTag(() => this.#convert(request.value, this.#dialectOf(request))),
    };
  }

  /** With `trust`, a file that has been converted is not looked at again. */
  service(trust: boolean): MarkdownService {
    return (request, holder) => forTag(() => this.#serve(request, holder, trust));
  }

  #serve(request: MarkdownRequest, holder: string, trust: boolean): string {
    const { origin, value } = request;
    const dialect = this.#dialectOf(request);
    // Not cached, so that users' texts cannot push the files out.
    if (origin === 'user') return this.#convert(value, dialect);

    const subject = origin === 'path' ? pathFrom(holder, value) : value;
    const key = `${origin} ${JSON.stringify(dialect)} ${subject}`;
    const cached = this.#converted.get(key);
    if (cached && trust) return cached.html;
    const text = origin === 'path' ? this.#readConfined(subject) : value;
    if (cached?.text === text) return cached.html;
    const html = this.#convert(text, dialect);
    this.#converted.set(key, { text, html });
    return html;
  }

  #readConfined(path: string): string {
    const { views, components, markdown } = this.settings;
    return readMarkdown(
      confine(path, [...views, ...components, ...markdown.roots]),
      new Snapshot(this.settings.limits),
    );
  }

  #dialectOf({ origin, extras, configs }: MarkdownRequest): Dialect {
    return { isTrusted: origin !== 'user', extras: settleExtras(this.settings.markdown, extras, configs) };
  }

  #convert(text: string, dialect: Dialect): string {
    reserveToRead('markdown', text, { file: '<Markdown>', text });
    this.#converter ??= new (load<{ Converter: typeof Converter }>('markdown/converter.js').Converter)(
      this.settings.markdown.plugins,
    );
    try {
      return this.#converter.convert(text, dialect);
    } catch (cause) {
      throw Object.assign(new Failure('JAVASCRIPT_EXCEPTION', `markdown-it or a plugin has failed: ${cause}`), {
        cause,
      });
    }
  }
}

/** The name that stands for a string's file has no directory, which leaves the working directory. */
function pathFrom(holder: string, path: string): string {
  return resolve(dirname(holder), path);
}

/** Makes any error of a step a `Failure`, which the compiler or the render places at the tag. */
function forTag<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof PhmlError)) throw error;
    const place = error.file === undefined ? '' : `${error.file}:${error.line}:${error.column}: `;
    const code = error.code === 'INVALID_OPTION' ? 'INVALID_MARKDOWN' : error.code;
    throw Object.assign(new Failure(code, place + origins.get(error)?.reason), { cause: error.cause });
  }
}
