import type { Source } from '../errors/source.js';
import { parseStatements } from '../python/syntax/parse.js';
import { Snippet } from '../python/syntax/snippet.js';
import { expand } from './expand.js';
import { parsePysx } from './parse.js';

/** Any mention of the name but as a macro, or an import of everything. */
const MAY_BIND_NAME = /\bpysx\b(?!!)|\bimport\s*\*/;

/** Plain Python in place of each `pysx!( … )`, with the way back to the file. */
export function expandMacros(snippet: Snippet): Snippet {
  const code = parsePysx(snippet);
  const [first] = code.macros;
  if (first && !MAY_BIND_NAME.test(snippet.source.text))
    throw snippet.errorAt(first.start, 'pysx!( ) needs `from pyml import pysx` in this file');
  return expand(snippet, code);
}

/** The Python that a `.pyxp` file becomes. It is parsed too, so that a mistake is reported where the author made it. */
export function expandPysx(source: Source): string {
  const snippet = Snippet.of(source, 0, source.text.length);
  const expansion = expand(snippet, parsePysx(snippet));
  parseStatements(expansion);
  return expansion.text;
}
