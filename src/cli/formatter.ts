import { isUtf8 } from 'node:buffer';
import { readBytes } from '../engine/files.js';
import { type Options, type Settings, settle } from '../engine/options.js';
import { Snapshot } from '../engine/snapshot.js';
import { saveFile } from '../engine/write.js';
import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { formatSource } from '../format/index.js';
import { Project } from '../format/project.js';

/** Formats files in the light of the project that they are in. */
export class Formatter {
  readonly #settings: Settings;
  readonly #project: Project;

  constructor(
    options: Options,
    stylesheets: readonly string[],
    private readonly indent: number | string,
  ) {
    this.#settings = settle(options);
    this.#project = new Project(this.#settings, stylesheets);
  }

  isFormatted(file: string): boolean {
    const source = new Snapshot().read(file);
    return this.#format(source) === source.text;
  }

  /** Whether the file had to change. It keeps its byte-order mark and its kind of line end. */
  rewrite(file: string): boolean {
    const source = new Snapshot().read(file);
    const formatted = this.#format(source);
    if (formatted === source.text) return false;
    const bytes = readBytes(file);
    if (!bytes || !isUtf8(bytes))
      throw errorAt(
        source,
        0,
        'INVALID_ENCODING',
        'formatting would change the encoding of this file. Save it as UTF-8',
      );
    const written = bytes.toString();
    const [lineEnd = '\n'] = /\r\n?|\n/.exec(written) ?? [];
    saveFile(file, (written.startsWith('\uFEFF') ? '\uFEFF' : '') + formatted.replaceAll('\n', lineEnd));
    return true;
  }

  #format(source: Source): string {
    const surroundings = this.#project.surroundingsOf(source.file);
    return formatSource(source, { indent: this.indent, singleBraces: this.#settings.singleBraces, surroundings });
  }
}
