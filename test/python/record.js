// Writes CPython's answers into the case files: all of them, or those whose names hold an argument.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadCPython } from '../support/cpython.js';
import { asAnswer, caseFiles, parseCases } from './case-files.js';

const cpython = await loadCPython();
const wanted = process.argv.slice(2);

for (const { name, path } of caseFiles) {
  if (wanted.length > 0 && !wanted.some((part) => name.includes(part))) continue;
  const text = readFileSync(path, 'utf8');
  const lines = text.split('\n');
  for (const { index, code, expected } of parseCases(text)) lines[index] = `#=> ${asAnswer(cpython(code), expected)}`;
  writeFileSync(path, lines.join('\n'));
}
