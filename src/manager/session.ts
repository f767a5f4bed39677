import { resolve } from 'node:path';
import type { Nodes, Root } from 'hast';
import { toSource } from '../engine/decode.js';
import { Inputs } from '../engine/inputs.js';
import type { Options } from '../engine/options.js';
import { STRING_FILE } from '../engine/store.js';
import { BOOLEAN, check, checkOptions, type Rule, type Rules, STRING } from '../engine/validate.js';
import { saveFile } from '../engine/write.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { formatSource, indentHtml } from '../format/index.js';
import { Project } from '../format/project.js';
import { componentName } from '../markup/tags.js';
import { componentFiles } from './component-files.js';
import { Document, FORMAT, formatOfPath } from './document.js';
import { type AddOptions, type Format, Formats, type OutputOptions, type Parser } from './options.js';
import { readPage } from './page.js';
import { Workspace } from './workspace.js';

const PATH: Rule = { expected: 'a path', accepts: (value) => typeof value === 'string' && value !== '' };
const INDENT: Rule = {
  expected: 'a number from 0 to 10, or as many spaces or tabs',
  accepts: (value) => /^(?:\d|10)$/.test(typeof value === 'number' ? `${value}` : '') || isWhitespace(value),
};
const isWhitespace = (value: unknown) => typeof value === 'string' && /^[ \t]{0,10}$/.test(value);
const OUTPUT_RULES: Rules<OutputOptions> = { format: FORMAT, indent: INDENT, compress: BOOLEAN };
const ADD_RULES: Rules<AddOptions> = { ignore: STRING };

/** What a `HypertextManager` does. A call that fails leaves all as it was. */
export class Session {
  readonly workspace: Workspace;
  #document: Document | undefined;
  /** The file that the document was loaded from, if any. */
  #origin = new Inputs();

  constructor(options: Options) {
    this.workspace = new Workspace(options);
  }

  get document(): Document {
    if (this.#document) return this.#document;
    throw new PhmlError('NO_DOCUMENT', 'this manager has no document yet: call load() or parse() first');
  }

  load(path: string, parser: Format | Parser | undefined): void {
    check(path, PATH, 'what is loaded');
    this.#document = Document.load(resolve(path), parser, this.workspace.reading);
    this.#origin = new Inputs([resolve(path)]);
  }

  parse(source: string | Nodes, parser: Format | Parser | undefined): void {
    if (parser !== undefined) check(source, STRING, 'what a parser is given');
    this.#document =
      typeof source === 'string'
        ? Document.parse(STRING_FILE, source, parser ?? Formats.PHML, this.workspace.reading)
        : new Document(STRING_FILE, source, this.workspace.reading);
    this.#origin = new Inputs();
  }

  render(locals: object | undefined, options: OutputOptions, usual: Format = Formats.HTML): string {
    checkOptions(options, OUTPUT_RULES, 'render option');
    const { format = usual, indent, compress } = options;
    if (format === Formats.PHML)
      return indent === undefined ? this.document.toText() : this.#laidOut(this.document.toSource(), indent);
    if (format === Formats.JSON) return this.document.toJson(indent);
    const rendered = this.workspace.render(this.document.toSource(), locals, compress);
    const html = indent === undefined ? rendered : indentHtml(rendered, indent);
    if (format === Formats.HTML) return html;
    const result = format(this.#treeOfPage(html));
    check(result, STRING, 'what a format function gives');
    return result;
  }

  compile(locals: object | undefined): Root {
    return this.#treeOfPage(this.render(locals, {}));
  }

  write(path: string, locals: object | undefined, options: OutputOptions): void {
    check(path, PATH, 'where to write');
    checkOptions(options, OUTPUT_RULES, 'render option');
    const { format = formatOfPath(path) } = options;
    const render = () => this.render(locals, options, formatOfPath(path));
    // These hold the template itself, and to save it where it came from is what they are for.
    const isTemplate = format === Formats.PHML || format === Formats.JSON;
    if (!isTemplate && this.#origin.has(path) && !this.#rendersAsItself(locals)) this.#origin.protect(path);
    saveFile(path, isTemplate ? render() : this.workspace.protecting(path, render));
  }

  add(pathOrName: string, given: AddOptions | string | Nodes): void {
    check(pathOrName, PATH, 'the path or the name of the component');
    const { workspace } = this;
    if (typeof given === 'string' || isNode(given)) {
      const name = componentName(pathOrName);
      workspace.addComponents(new Map([[name, new Document(`<${name}>`, given, workspace.reading).toSource()]]));
      return;
    }
    checkOptions(given, ADD_RULES, 'option');
    const files = componentFiles(pathOrName, given.ignore);
    const known = workspace.reading();
    const reading = () => ({ ...known, hasComponent: (name: string) => files.has(name) || known.hasComponent(name) });
    workspace.addComponents(
      new Map([...files].map(([name, file]) => [name, Document.load(file, undefined, reading).toSource()])),
    );
  }

  format(source: string): string {
    check(source, STRING, 'the source');
    return formatSource(toSource(STRING_FILE, source), { singleBraces: this.workspace.reading().singleBraces });
  }

  /** Plain HTML does, and so loses nothing when its page replaces it. */
  #rendersAsItself(locals: object | undefined): boolean {
    const source = this.document.toSource();
    return this.workspace.render(source, locals, false).includes(source.text.trim());
  }

  /** A layout or a style in the manager's directories may make whitespace show. */
  #laidOut(source: Source, indent: number | string): string {
    const { singleBraces, hasComponent } = this.workspace.reading();
    const onDisk = new Project(this.workspace.settings, []).surroundingsOf(source.file);
    // An added component may have taken the name of one on the disk.
    const surroundings = { ...onDisk, hasComponent, preformatsFills: () => true };
    return formatSource(source, { indent, singleBraces, surroundings });
  }

  #treeOfPage(html: string): Root {
    return readPage(html, this.workspace.reading());
  }
}

function isNode(given: AddOptions | Nodes): given is Nodes {
  return 'type' in Object(given);
}
