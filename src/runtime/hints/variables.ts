import { FOREIGN_NAMES, NAMES_OF_DATA } from '../../errors/hints/names.js';
import type { Source } from '../../errors/source.js';
import { slipFor } from '../../errors/suggest.js';
import { builtins } from '../builtins.js';
import { BUILTIN_MODULES } from '../modules/index.js';

/** Compiled code keeps no list of its names, so those that it seems to bind are read from its text. */
const BINDING = /(?<=\b(?:def|class|import|as) )\w+|\b\w+(?= = |(?:, ?\w+)?\)? in |["']:)/g;

/** For a variable that has no value, or is None where that cannot be meant. */
export function variableHint(name: string, source: Source, exposed: object): string | undefined {
  if (Object.hasOwn(exposed, name)) return undefined;
  if (NAMES_OF_DATA.has(name)) {
    return `It was not passed, and Python's own ${name}() cannot be meant here: pass it, or give it a default with Props = {"${name}": None}`;
  }
  const bound: string[] = source.text.match(BINDING) ?? [];
  if (bound.includes(name)) return undefined;
  if (BUILTIN_MODULES.has(name)) return `Did you forget \`import ${name}\`?`;
  const meant = slipFor(name, [...bound, ...Object.keys(exposed), ...builtins.keys()]);
  return FOREIGN_NAMES.get(name) ?? (meant && `Did you mean '${meant}'?`);
}
