import type { Nodes, Root } from 'hast';
import type { Options } from '../engine/options.js';
import { load } from '../lazy.js';
import type { AddOptions, Format, OutputOptions, Parser } from './options.js';
import type { Session } from './session.js';

/** Loads, changes, renders and writes one document at a time. Every method is synchronous. */
export class HypertextManager {
  readonly #session: Session;

  /** It takes an engine's options, but has no views directory unless it is given one. */
  constructor(options: Omit<Options, 'precompiled'> = {}) {
    const { Session } = load<typeof import('./session.js')>('manager/session.js', 'HypertextManager');
    this.#session = new Session(options);
  }

  /** The document's tree. Changes to it show in whatever is rendered or written next. */
  get ast(): Root {
    return this.#session.document.tree;
  }

  set ast(tree: Nodes) {
    this.parse(tree);
  }

  /** Reads a `.phml`, `.html` or `.json` file, or with a parser any other. */
  load(path: string, parser?: Format | Parser): this {
    this.#session.load(path, parser);
    return this;
  }

  /** A source is code, so it must never come from a user. */
  parse(source: string | Nodes, parser?: Format | Parser): this {
    this.#session.parse(source, parser);
    return this;
  }

  render(locals?: object, options: OutputOptions = {}): string {
    return this.#session.render(locals, options);
  }

  /** The tree of the rendered page. */
  compile(locals?: object): Root {
    return this.#session.compile(locals);
  }

  /** Writes the whole file or leaves the old one. Unless a format is given, the extension chooses it. */
  write(path: string, locals?: object, options: OutputOptions = {}): this {
    this.#session.write(path, locals, options);
    return this;
  }

  /** Adds the component in a file, or all those under a directory. */
  add(path: string, options?: AddOptions): this;
  add(name: string, source: string | Nodes): this;
  add(pathOrName: string, given: AddOptions | string | Nodes = {}): this {
    this.#session.add(pathOrName, given);
    return this;
  }

  remove(name: string): this {
    this.#session.workspace.removeComponent(name);
    return this;
  }

  /** Adds variables for every render. Locals of the same name win. */
  expose(values: object): this {
    this.#session.workspace.expose(values);
    return this;
  }

  redact(...names: string[]): this {
    this.#session.workspace.redact(names);
    return this;
  }

  /** Lets templates import a Python file or package under its own name, or an object under the name given. */
  addModule(pathOrName: string, object?: object): this {
    this.#session.workspace.addModule(pathOrName, object);
    return this;
  }

  removeModule(name: string): this {
    this.#session.workspace.removeModule(name);
    return this;
  }

  /** Lays out the source of a template, as `phml format` does. */
  format(source: string): string {
    return this.#session.format(source);
  }
}
