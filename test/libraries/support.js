import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { outcome } from '../support/python.js';

/** A test for each line of Python and the repr that it gives. */
export function answers(locals, cases) {
  test.for(cases)('%s', async ([code, expected]) => {
    expect(await outcome(`from datetime import *\n${code}`, locals)).toBe(expected);
  });
}

/** The page, which must give no warning. */
export function page(template, locals) {
  return new Engine({ onWarning: ({ message }) => expect.unreachable(message) }).renderString(template, locals);
}
