import { isUtf8 } from 'node:buffer';
import { extname } from 'node:path';
import type { Nodes, Root } from 'hast';
import { decode, toSource } from '../engine/decode.js';
import { statOf } from '../engine/files.js';
import { readSourceBytes } from '../engine/source-limit.js';
import { check, oneOf, type Rule } from '../engine/validate.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import type { ParseOptions } from '../markup/parse.js';
import { adoptTree, fromJson, toJson } from '../tree/json.js';
import type { Original } from '../tree/output.js';
import { asText, originalOf, readText } from '../tree/text.js';
import { writeTree } from '../tree/write.js';
import { type Format, Formats, type Parser } from './options.js';

const NAMED = oneOf(...Object.values(Formats));
export const FORMAT: Rule = {
  expected: `${NAMED.expected}, or a function`,
  accepts: (value) => NAMED.accepts(value) || typeof value === 'function',
};

const EXTENSIONS = new Map<string, Format>([
  ['.phml', Formats.PHML],
  ['.html', Formats.HTML],
  ['.htm', Formats.HTML],
  ['.json', Formats.JSON],
]);

export const formatOfPath = (path: string): Format | undefined => EXTENSIONS.get(extname(path).toLowerCase());

/** How source is read at the moment, which changes as components are added. */
type Reading = () => ParseOptions & { readonly longest: number };

/** A template. It is its text until someone asks for its tree, which is the truth from then on. */
export class Document {
  #content: string | Root;
  #original: Original | undefined;

  constructor(
    private readonly file: string,
    content: string | Nodes,
    private readonly reading: Reading,
  ) {
    if (typeof content === 'string') readText(file, content, reading());
    this.#content = typeof content === 'string' ? content : adoptTree(content, reading().deepest);
  }

  static load(file: string, parser: Format | Parser | undefined, reading: Reading): Document {
    const bytes = readSourceBytes(file, reading().longest);
    if (!bytes) {
      const reason = statOf(file) ? 'it is not a file' : 'there is no such file';
      throw new PhmlError('UNREADABLE_FILE', `cannot read ${file}: ${reason}`);
    }
    const chosen = parser ?? formatOfPath(file);
    if (chosen === undefined)
      throw new PhmlError('INVALID_OPTION', `${file} is not a .phml, .html or .json file, so it needs a parser`);
    const { text } = decode(file, bytes);
    return Document.parse(file, isUtf8(bytes) ? bytes.toString() : text, chosen, reading);
  }

  static parse(file: string, text: string, parser: Format | Parser, reading: Reading): Document {
    check(parser, FORMAT, 'the parser');
    if (parser === Formats.HTML || parser === Formats.PHML) return new Document(file, text, reading);
    const source = toSource(file, text);
    const content = parser === Formats.JSON ? fromJson(source, reading().deepest) : parser(source.text, file);
    // Errors count lines in the template that this comes to, and not in the file.
    return new Document(`${file} (as phml)`, content, reading);
  }

  get tree(): Root {
    if (typeof this.#content !== 'string') return this.#content;
    const tree = readText(this.file, this.#content, this.reading());
    this.#original = originalOf(toSource(this.file, this.#content), tree);
    this.#content = tree;
    return tree;
  }

  /** What the compiler reads. */
  toSource(): Source {
    if (typeof this.#content === 'string') return toSource(this.file, this.#content);
    return writeTree(this.#content, this.file, this.reading(), this.#original);
  }

  toText(): string {
    return typeof this.#content === 'string' ? this.#content : asText(this.toSource(), this.#content);
  }

  /** A tree that could not be opened again is refused rather than stored. */
  toJson(indent: number | string | undefined): string {
    this.toSource();
    return toJson(this.tree, indent);
  }
}
