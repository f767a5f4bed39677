import { readFileSync } from 'node:fs';
import { Site } from 'phml/site';
import { expect, test } from 'vitest';
import { directoryWith } from '../support/views.js';
import { filesIn } from './support.js';

test('the site in docs/sites.md builds as it says', async () => {
  const page = readFileSync(new URL('../../docs/sites.md', import.meta.url), 'utf8');
  const blocks = [...page.matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms)].map(([, path, text]) => [path, text]);
  const outputs = blocks.filter(([path]) => path.startsWith('out/'));
  const directory = directoryWith(Object.fromEntries(blocks.filter((block) => !outputs.includes(block))));
  expect(await new Site(directory).build()).toMatchObject({ errors: [], warnings: [], pages: outputs.length });
  const tidy = (html) => html.replace(/\s*\n\s*/g, '\n').trim();
  for (const [path, html] of outputs) expect(tidy(filesIn(directory)[path])).toContain(tidy(html));
});
