import { inspect } from 'node:util';
import { PhmlError } from '../errors/phml-error.js';
import { didYouMean } from '../errors/suggest.js';

export interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export type Rules<Shape> = Readonly<Record<keyof Shape, Rule>>;

const isPath = (value: unknown) => typeof value === 'string' && value !== '' && !value.includes('\0');

export const STRING: Rule = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const BOOLEAN: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const POSITIVE: Rule = {
  expected: 'a number above 0',
  accepts: (value) => typeof value === 'number' && value > 0,
};
export const DIRECTORIES: Rule = {
  expected: 'a path or a list of paths',
  accepts: (value) => [value].flat().every(isPath),
};
export const OBJECT: Rule = {
  expected: 'a plain object',
  accepts: (value) =>
    typeof value === 'object' && value !== null && !(Symbol.iterator in value || value instanceof Promise),
};

export const FUNCTION: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };
export const FUNCTIONS: Rule = {
  expected: 'a list of functions',
  accepts: (value) => Array.isArray(value) && value.every(FUNCTION.accepts),
};

export const MODULES: Rule = {
  expected: 'an object that has an object or a function for each module',
  accepts: (value) =>
    OBJECT.accepts(value) && Object.values(Object(value)).every((module) => module === Object(module)),
};

export const PYODIDE: Rule = {
  expected: 'what `await loadPyodide()` gives',
  accepts: (value) => typeof Object(value).runPython === 'function',
};

export const PRECOMPILED: Rule = {
  expected: 'the default export of a precompiled module',
  accepts: (value) => typeof Object(value).version === 'number' && 'views' in Object(value),
};

export function upTo(most: number): Rule {
  return {
    expected: `a number above 0 and at most ${most}`,
    accepts: (value) => POSITIVE.accepts(value) && Number(value) <= most,
  };
}

export function oneOf(...choices: string[]): Rule {
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  return { expected, accepts: (value) => choices.some((choice) => choice === value) };
}

export function check(value: unknown, rule: Rule, what: string): void {
  if (rule.accepts(value)) return;
  const given = inspect(value, { depth: 0, maxStringLength: 40, maxArrayLength: 5, breakLength: Infinity });
  throw new PhmlError('INVALID_OPTION', `${what} must be ${rule.expected}, not ${given}`);
}

/** `noun` is what one of the keys is called, such as "option". One that is undefined counts as left out. */
export function checkOptions(options: object, rules: Readonly<Record<string, Rule>>, noun: string): void {
  check(options, OBJECT, `the ${noun}s`);
  for (const [key, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      const known = Object.keys(rules);
      throw new PhmlError(
        'INVALID_OPTION',
        `there is no ${noun} "${key}".${didYouMean(key, known) || ` There are: ${known.join(', ') || 'none'}.`}`,
      );
    }
    if (value !== undefined) check(value, rule, `the ${noun} "${key}"`);
  }
}
