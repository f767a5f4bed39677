import type { Root } from 'hast';
import type { Role } from '../compiler/index.js';
import { refuseForeignMarkup } from '../compiler/mistakes/markup.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { type ParseOptions, parseMarkup } from '../markup/parse.js';
import { asRoot, type Plugin } from './nodes.js';
import { readTree } from './read.js';
import { originalOf } from './text.js';
import { validateTree } from './validate.js';
import { writeTree } from './write.js';

/** What the compiler is to read in place of a source. Errors in it are reported at their place in the original. */
export function applyPlugins(source: Source, role: Role, plugins: readonly Plugin[], options: ParseOptions): Source {
  let tree = readTemplateTree(source, role, options);
  const original = originalOf(source, tree);
  for (const [index, plugin] of plugins.entries()) {
    const failure = (reason: string, cause?: unknown) => {
      const name = plugin.name ? `the plugin ${plugin.name}` : `plugins[${index}]`;
      return new PhmlError('PLUGIN_FAILED', `${name} ${reason}`, [{ source, offset: 0 }], cause);
    };
    let result: unknown;
    try {
      result = plugin(tree, { file: source.file, role }) ?? tree;
    } catch (error) {
      throw failure(`threw ${error}`, error);
    }
    if (result instanceof Promise) {
      // Its failure is this error's to report, and must not end the process as well.
      result.catch(() => {});
      throw failure('gave a promise, but compiling is synchronous');
    }
    if (typeof result !== 'object') throw failure(`gave a ${typeof result}: it must give a tree, or nothing`);
    validateTree(result, options.deepest, source);
    tree = asRoot(result);
  }
  return writeTree(tree, source.file, options, original);
}

/** Another engine's syntax is left for a plugin to translate, unless it is why the file cannot be read. */
function readTemplateTree(source: Source, role: Role, options: ParseOptions): Root {
  try {
    return readTree(source, options);
  } catch (error) {
    parseMarkup(source, { ...options, inspect: (built) => refuseForeignMarkup(source, built, role) });
    throw error;
  }
}
