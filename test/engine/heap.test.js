import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { directoryWith } from '../support/views.js';

/** The length of the page or the code of its error, in a process that then renders another. */
async function inSmallHeap(page) {
  const views = directoryWith({ 'page.phml': page });
  const script = `
    import { Engine } from 'phml';
    const engine = new Engine({ views: ${JSON.stringify(views)} });
    console.log(await engine.render('page').then(({ length }) => length, ({ code }) => code), await engine.renderString('{{ 1 }}'));`;
  const flags = ['--max-old-space-size=48', '--input-type=module', '-e', script];
  const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: new URL('../..', import.meta.url) });
  return stdout.trim();
}

test('plain HTML needs only a few times its size', async () => {
  const rows = '<tr id="a"><td><a href="/">Tea</a><td><svg><path d="M0 0"/></svg>\n'.repeat(30_000);
  const page = `${'<div>'.repeat(30)}<table>${rows}</table>${'</div>'.repeat(30)}`;
  expect(await inSmallHeap(page)).toBe(`${page.length} 1`);
});

test.each([
  ['markup', '<i @for="x in xs" :class="x">{{ x }}</i>'.repeat(50_000)],
  ['one block', `<python>xs = [${'1,'.repeat(1_000_000)}]</python>`],
  ['values', `<p title="${'{{a}}'.repeat(100_000)}"></p>`],
  ['attributes', `<p ${Array.from({ length: 200_000 }, (_, index) => `a${index}=1`).join(' ')}></p>`],
  ['an f-string', `{{ f"${'{a}'.repeat(500_000)}" }}`],
  ['blank lines', `<python>${'\n'.repeat(1_000_000)}</python>`],
  ['CSS', `<style scoped>${'a{b:c}'.repeat(200_000)}</style>`],
  ['Markdown', `<Markdown>${'* *a*\n'.repeat(200_000)}</Markdown>`],
  ['a script', `<p></p><script @vars="{}">${'a,'.repeat(500_000)}</script>`],
])('a file that is too dense for the heap is refused, and the process goes on: %s', async (_, page) => {
  expect(await inSmallHeap(page)).toBe('LIMIT_EXCEEDED 1');
});
