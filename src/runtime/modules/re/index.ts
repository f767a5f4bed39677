import './pattern.js';
import { functions } from '../../python/model/define.js';
import { Tuple } from '../../python/model/tuple.js';
import { compile, purge } from './cache.js';
import { patternType } from './compiled.js';
import { PatternError } from './error.js';
import { escapePattern } from './escape.js';
import { flagConstants, flagType } from './flags.js';
import { matchType } from './match.js';
import { FINDERS, split, substitute } from './operations.js';

const finders = FINDERS.map(([name, find]) => [
  `${name}(pattern, string, flags?)`,
  (source: unknown, string: unknown, flags: unknown) => {
    const pattern = compile(source, flags);
    return find(pattern, pattern.subject(string));
  },
]);

export const members: Record<string, unknown> = {
  ...flagConstants,
  RegexFlag: flagType,
  Pattern: patternType,
  Match: matchType,
  PatternError,
  error: PatternError,
  ...functions(Object.fromEntries(finders)),
  ...functions({
    'compile(pattern, flags?)': compile,
    'purge()': purge,
    'escape(pattern)': escapePattern,
    'split(pattern, string, maxsplit?, flags?)': (pattern, string, limit, flags) =>
      split(compile(pattern, flags), string, limit),
    'sub(pattern, repl, string, count?, flags?)': (pattern, repl, string, count, flags) =>
      substitute(compile(pattern, flags), repl, string, count)[0],
    'subn(pattern, repl, string, count?, flags?)': (pattern, repl, string, count, flags) =>
      new Tuple(substitute(compile(pattern, flags), repl, string, count)),
  }),
};
