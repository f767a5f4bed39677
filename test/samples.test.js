// Runs every file in samples/. Each exports its samples by name.
//
// A sample has what `renderSample` takes, and one expectation:
//   output  the exact string
//   dom     HTML that a browser reads the same way
//   error   [code, 'line:column' or 'file:line:column', …words that the reason holds]
//   check   a function that makes assertions about the output
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { domOf, failureOf, renderSample } from './support/views.js';

const EXPECTATIONS = {
  output: async (render, output) => expect(await render()).toBe(output),
  dom: async (render, html) => expect(domOf(await render())).toEqual(domOf(html)),
  check: async (render, check) => check(await render()),
  error: async (render, [code, place, ...words]) => {
    const error = await failureOf(render);
    const file = place.split(':').length > 2 ? `${basename(error.file)}:` : '';
    expect([error.code, `${file}${error.line}:${error.column}`], error.message).toEqual([code, place]);
    // The excerpt repeats the template, so it would hold many a word by chance.
    const withoutExcerpt = error.message.replace(/^[> ] [ \d]+ \|.*$/gm, '');
    for (const word of words) expect(withoutExcerpt).toContain(word);
  },
};

for (const file of readdirSync(new URL('samples', import.meta.url))) {
  const topic = basename(file, '.js');
  const { default: samples } = await import(`./samples/${topic}.js`);
  describe(topic, () => {
    for (const [name, sample] of Object.entries(samples)) {
      test(name, async () => {
        const kinds = Object.keys(EXPECTATIONS).filter((kind) => kind in sample);
        expect(kinds, 'a sample has one expectation').toHaveLength(1);
        await EXPECTATIONS[kinds[0]](() => renderSample(sample), sample[kinds[0]]);
      });
    }
  });
}
