// Each sample must have the same outcome from a precompiled module as from its files.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { loadModule } from '../support/precompiled.js';
import { directoryWith } from '../support/views.js';
import { describeError } from './app.js';

const outcomeOf = (render) =>
  render().then(
    (html) => ({ html }),
    (error) => ({ error: describeError(error) }),
  );

for (const file of readdirSync(new URL('../samples', import.meta.url))) {
  const topic = basename(file, '.js');
  const { default: samples } = await import(`../samples/${topic}.js`);
  // Some samples use up or change their data, so each of the two renders has its own.
  const { default: twins } = await import(`../samples/${topic}.js?twin`);
  describe(topic, () => {
    test.each(Object.keys(samples))('%s', async (name) => {
      const { template, view = 'page', files, options, renderOptions } = samples[name];
      const views = directoryWith({ ...files, [`${view}.phml`]: template });
      const expected = await outcomeOf(async () =>
        new Engine({ views, ...options }).render(view, samples[name].data, renderOptions),
      );
      let precompiled;
      try {
        precompiled = loadModule(new Engine({ views, ...options }).precompile());
      } catch (error) {
        // Found before any render, so no chain of templates has led to it.
        const message = expect.stringContaining(error.message);
        return expect(expected).toEqual({ error: { ...describeError(error), message } });
      }
      const engine = new Engine({ views, ...twins[name].options, precompiled });
      expect(await outcomeOf(() => engine.render(view, twins[name].data, renderOptions))).toEqual(expected);
    });
  });
}
