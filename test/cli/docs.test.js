// Replays the terminal sessions in the docs, among the files that their page has shown so far.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { phml } from '../support/cli.js';
import { directoryWith, writeFiles } from '../support/views.js';

function printedBy(command, directory) {
  if (command.startsWith('cat ')) return readFileSync(join(directory, command.slice('cat '.length)), 'utf8');
  const { stdout, stderr } = phml(directory, command.replace('npx phml ', ''));
  return stdout + stderr;
}

test.each(['cli.md', 'formatting.md'])('%s', (page) => {
  expect.hasAssertions();
  const directory = directoryWith();
  const markdown = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  for (const [, language, file, text] of markdown.matchAll(/^```(\w+)(?: (\S+))?\n(.*?)^```$/gms)) {
    if (file) writeFiles(directory, { [file]: text });
    if (language !== 'console') continue;
    for (const [, command, printed] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(printedBy(command, directory)).toBe(printed);
    }
  }
});
