import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('postcss is loaded by the first scoped style, and not before', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { Engine } from 'phml';
    const { cache } = createRequire(import.meta.url);
    for (const source of ['<style>a {}</style>', '<style scoped>a {}</style>']) {
      await new Engine().renderString(source);
      console.log(Object.keys(cache).some((file) => /node_modules.postcss/.test(file)));
    }`;
  const cwd = new URL('../..', import.meta.url);
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' });
  expect(printed).toBe('false\ntrue\n');
});
