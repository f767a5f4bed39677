import type { Source } from '../../errors/source.js';

/** A `.py` file, a package, or a directory that has no `__init__.py`. */
export interface Found {
  readonly file: string | undefined;
  readonly directory: string | undefined;
}

/** What phml uses of the object that `loadPyodide()` gives. */
export interface Pyodide {
  runPython(code: string): unknown;
}

/** Real CPython. */
export interface CPython {
  /** The module of this dotted name, or undefined if there is none. */
  import(name: string): unknown;
}

export const CPYTHON_HINT = 'install pyodide and set the option `cpython: await loadPyodide()` to use it';

/** Where modules come from. The runtime itself reads no file and compiles nothing. */
export interface Finder<Body> {
  /** The directory that a relative import with this many dots starts from. */
  directoryOf(importer: Source, dots: number): string;
  /** The directories that an absolute import looks in, in order. */
  searchPath(importer: Source, name: string): readonly string[];
  /** What `name` is in a directory. With an empty name, what the directory itself is. */
  find(directory: string, name: string): Found | undefined;
  compile(file: string): Body;
  /** The members of a built-in module, loaded now, or undefined if there is none of this dotted name. */
  builtin(name: string): Readonly<Record<string, unknown>> | undefined;
  cpython(): CPython | undefined;
}
