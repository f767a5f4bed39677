import { builtins } from './builtins.js';
import { UNBOUND } from './python/statements/variables.js';

/** The key in `{name: …}`: the variable if the render has one of that name, or else the word. */
export function bareKey(variable: unknown, name: string): unknown {
  return variable === undefined || variable === UNBOUND || variable === builtins.get(name) ? name : variable;
}
