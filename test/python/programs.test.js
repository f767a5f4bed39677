// Each file in programs/ is an ordinary program, which must print in a template what it prints in CPython.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'phml';
import { loadPyodide } from 'pyodide';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';

const PRINTED = `
import contextlib, io

def printed(code):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        exec(code, {"__name__": "__main__"})
    return output.getvalue()

printed
`;

const directory = join(import.meta.dirname, 'programs');

let printedByCPython;
beforeAll(async () => {
  printedByCPython = (await loadPyodide()).runPython(PRINTED);
});

async function printed(code, options) {
  let output = '';
  const write = vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
    output += text;
    return true;
  });
  onTestFinished(() => write.mockRestore());
  await new Engine(options).renderString(`<python>\n${code}</python>`);
  return output;
}

test.for(readdirSync(directory))('%s', async (name) => {
  const code = readFileSync(join(directory, name), 'utf8');
  const expected = printedByCPython(code);
  expect(expected).not.toBe('');
  expect(await printed(code, { strict: false })).toBe(expected);
  expect(await printed(code, { strict: true })).toBe(expected);
});
