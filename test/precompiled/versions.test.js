// A module that any release has written must work in every later one. If this fails, mend phml, not the recording.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { OPTIONS, outcomeOf } from './app.js';

for (const version of readdirSync(import.meta.dirname).filter((name) => name.startsWith('version-'))) {
  const { default: precompiled } = await import(`./${version}/views.js`);
  const renders = JSON.parse(readFileSync(join(import.meta.dirname, version, 'renders.json'), 'utf8'));
  describe(version, () => {
    test.each(renders)('render %$, of $view', async ({ expected, ...render }) => {
      expect(await outcomeOf(new Engine({ ...OPTIONS, precompiled }), render)).toMatchObject(expected);
    });
  });
}
