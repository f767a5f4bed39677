// Runs the examples of every page in docs/. A word after a fence's language gives the block its part:
//
//   ```html page.phml              the view that is rendered
//   ```html components/card.phml   any other file, which stays for the rest of the page
//   ```json data, ```json options  the locals and the engine's options, for this example alone
//   ```json render                 its render options
//   ```text warning                the warnings that it gives, with relative paths; without this it must give none
//   ```html output                 ends an example; blank lines and indentation are not compared
//   ```text error                  ends one that fails: the code, then the start of the message, with relative paths
import { readdirSync, readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { directoryWith, failureOf } from './support/views.js';

const DOCS = new URL('../docs/', import.meta.url);
const BLOCK = /^(`{3,})\w*(?: (\S+))?\n(.*?)^\1$/gms;

function examplesIn(markdown) {
  const examples = [];
  const files = {};
  let open = {};
  for (const { 2: part, 3: text, index } of markdown.matchAll(BLOCK)) {
    if (part === undefined) continue;
    const line = markdown.slice(0, index).split('\n').length;
    if (part === 'data' || part === 'options' || part === 'render') open[part] = JSON.parse(text);
    else if (part === 'warning') open.warning = text;
    else if (part === 'output' || part === 'error') {
      examples.push({ ...open, line, files: { ...files }, [part]: text });
      open = {};
    } else if (!part.includes('.')) throw new Error(`line ${line}: "${part}" is no part of an example`);
    else if (part === 'page.phml' && open.hasView) throw new Error(`line ${line}: the last example has no output`);
    else {
      files[part] = text;
      open.hasView ||= part === 'page.phml';
    }
  }
  if (open.hasView) throw new Error('the last example has no output');
  return examples;
}

const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

async function verify({ files, data, options, render: renderOptions, output, error, warning = '' }) {
  const views = directoryWith(files);
  const warnings = [];
  const onWarning = ({ file, line, column, code, message }) =>
    warnings.push(`${relative(views, file)}:${line}:${column}: warning ${code}: ${message}`);
  const render = () => new Engine({ views, onWarning, ...options }).render('page', data, renderOptions);
  if (output !== undefined)
    return expect([linesOf(await render()), warnings]).toEqual([linesOf(output), linesOf(warning)]);
  const { code, message } = await failureOf(render);
  const shown = `${code}\n${message.replaceAll(views + sep, '')}`;
  expect(shown.slice(0, error.trimEnd().length)).toBe(error.trimEnd());
}

for (const page of readdirSync(DOCS).filter((name) => name.endsWith('.md'))) {
  const examples = examplesIn(readFileSync(new URL(page, DOCS), 'utf8'));
  if (examples.length > 0) describe(page, () => test.each(examples)('line $line', verify));
}

test('errors.md and warnings.md have a remedy for each code, and for no other', () => {
  const declared = readFileSync(new URL('../src/errors/codes.ts', import.meta.url), 'utf8').match(
    /(?<=')[A-Z_]+(?=')/g,
  );
  const listed = ['errors.md', 'warnings.md'].flatMap((page) =>
    readFileSync(new URL(page, DOCS), 'utf8').match(/(?<=^\| `)[A-Z_]+(?=`)/gm),
  );
  expect(listed.toSorted()).toEqual(declared.toSorted());
});
