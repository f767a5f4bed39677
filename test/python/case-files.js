/**
 * A case file is Python. Each case is some lines that end in a one-line expression, followed by CPython's answer:
 *
 *     "a-b".split("-")
 *     #=> ['a', 'b']
 *
 * Code above a `#---` line runs before each case that follows, up to the next such line. An answer of
 * `raises TypeError`, with no message, accepts any message. `npm run record` writes the answers.
 */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const directory = join(import.meta.dirname, 'cases');

export const caseFiles = readdirSync(directory, { recursive: true })
  .filter((name) => name.endsWith('.py'))
  .map((name) => ({ name, path: join(directory, name) }));

export function parseCases(text) {
  const cases = [];
  let setup = [];
  let pending = [];
  for (const [index, line] of text.split('\n').entries()) {
    if (line === '#---') {
      setup = pending;
      pending = [];
    } else if (line.startsWith('#=>')) {
      cases.push({ index, code: [...setup, ...pending].join('\n'), expected: line.slice(4) });
      pending = [];
    } else pending.push(line);
  }
  return cases;
}

/** An outcome as a case file holds it: on one line, and with no message if `expected` has none. */
export function asAnswer(outcome, expected) {
  return (/^raises \w+$/.test(expected) ? outcome.split(':')[0] : outcome).replaceAll('\n', '\\n');
}
