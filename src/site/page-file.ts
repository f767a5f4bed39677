import type { MarkdownIt } from 'markdown-it';
import { statOf } from '../engine/files.js';
import type { Library } from '../engine/library.js';
import type { Snapshot } from '../engine/snapshot.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { MarkdownDocument } from './markdown/document.js';
import { readFrontMatter } from './markdown/front-matter.js';
import { type Heading, headingsIn, type Outline, outlineOf } from './outline.js';
import type { Entry } from './routes.js';

/** Two edits this close together may share a timestamp, on the coarsest of file systems. */
const TIMESTAMP_GRAIN_MS = 2000;

/** The file of a page, as it was read. What is wrong with it is kept for its own render, so that others still work. */
export class PageFile {
  readonly outline: Outline = { meta: {}, title: undefined };
  readonly #source: Source | undefined;
  readonly #failure: PhmlError | undefined;
  readonly #bodyStart: number = 0;
  readonly #stamp: string;
  /** Kept only while the stamp is too young to be believed. */
  #snapshot: Snapshot | undefined;
  #headings: readonly Heading[] | undefined;

  constructor(
    private readonly entry: Entry,
    private readonly parser: MarkdownIt,
    library: Library,
  ) {
    const { stamp, isSettled } = stampOf(entry.file);
    this.#stamp = stamp;
    try {
      const snapshot = library.newSnapshot();
      this.#snapshot = isSettled ? undefined : snapshot;
      this.#source = snapshot.read(entry.file);
      if (entry.kind === 'template') {
        const tree = library.parse(this.#source);
        this.#headings = headingsIn(tree);
        this.outline = outlineOf(this.#source, tree);
      } else {
        const { meta, title, end } = readFrontMatter(this.#source);
        this.#bodyStart = end;
        this.outline = {
          meta,
          title: title ?? (this.headings(library).find(({ level }) => level === 1)?.text || undefined),
        };
      }
    } catch (error) {
      if (!(error instanceof PhmlError)) throw error;
      // A fault in the markup depends on the components, and compiling will meet it again if it lasts.
      if (!this.#source || error.code === 'INVALID_PAGE') this.#failure = error;
    }
  }

  get source(): Source {
    if (this.#failure || !this.#source) throw this.#failure;
    return this.#source;
  }

  /** Parsed anew, as tokens take many times the room of their text. */
  markdown(library: Library): MarkdownDocument {
    const document = new MarkdownDocument(this.source, this.#bodyStart, this.parser, library);
    this.#headings = document.headings;
    return document;
  }

  headings(library: Library): readonly Heading[] {
    if (this.entry.kind !== 'markdown') return this.#headings ?? [];
    try {
      return this.#headings ?? this.markdown(library).headings;
    } catch (error) {
      if (error instanceof PhmlError) return [];
      throw error;
    }
  }

  /** One `stat`, for all but a file that has only just been saved. */
  isCurrent(): boolean {
    const { stamp, isSettled } = stampOf(this.entry.file);
    if (stamp !== this.#stamp || this.#snapshot?.isCurrent() === false) return false;
    if (isSettled) this.#snapshot = undefined;
    return true;
  }
}

function stampOf(file: string): { stamp: string; isSettled: boolean } {
  const { ino, size, mtimeMs, ctimeMs = 0 } = statOf(file) ?? {};
  return { stamp: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, isSettled: Date.now() - ctimeMs > TIMESTAMP_GRAIN_MS };
}
