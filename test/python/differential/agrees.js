import fc from 'fast-check';
import { beforeAll, expect } from 'vitest';
import { loadCPython } from '../../support/cpython.js';
import { runs } from '../../support/property.js';
import { outcome } from '../../support/python.js';

/** Gives a check that phml and CPython agree on the expressions that an arbitrary writes: in value, or in error. */
export function againstCPython() {
  let cpython;
  beforeAll(async () => {
    cpython = await loadCPython();
  });
  const agrees = async (code) => {
    expect(await outcome(code)).toBe(cpython(code));
  };
  return (expressions, count = 150) => fc.assert(fc.asyncProperty(expressions, agrees), runs(count));
}
