/** The built-in modules, each with its file in this directory. The file exports `members`, and loads on first import. */
export const BUILTIN_MODULES: ReadonlyMap<string, string> = new Map([['__future__', 'future.js']]);
