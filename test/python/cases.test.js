import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadCPython } from '../support/cpython.js';
import { outcome } from '../support/python.js';
import { asAnswer, caseFiles, parseCases } from './case-files.js';

let cpython;
beforeAll(async () => {
  cpython = await loadCPython();
});

describe.for(caseFiles)('$name', ({ path }) => {
  for (const { index, code, expected } of parseCases(readFileSync(path, 'utf8'))) {
    test(`line ${index}: ${code.split('\n').at(-1)}`, async () => {
      expect(asAnswer(cpython(code), expected), 'the recorded answer').toBe(expected);
      expect(asAnswer(await outcome(code), expected)).toBe(expected);
    });
  }
});
