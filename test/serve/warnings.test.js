import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith, elementsOf } from '../support/views.js';
import { closedAfterTest, get, KITS, NAVIGATION, viewAt } from './support.js';

const FILES = {
  'views/odd.phml': '<p id="a" @iff="1"></p><b @for="n in 1 / 0"></b><i @else></i>',
  'views/fine.phml': '<p></p>',
  'views/bad.phml': '<p @iff="1"><Broken /></p>',
  'views/components/broken.phml': '{{ 1 / 0 }}',
  'site/src/pages/page.phml': '<p @iff="1"></p>',
};

afterEach(() => void vi.restoreAllMocks());

describe.each(KITS)('under live reload in %s', (_, kit) => {
  async function start() {
    const directory = directoryWith(FILES);
    const options = { onWarning() {} };
    const middleware = [closedAfterTest(kit.liveReload({ watch: [] })), kit.pages(join(directory, 'site'), options)];
    const origin = await listen(kit.app({ middleware, views: join(directory, 'views'), options }));
    return async (path, headers = NAVIGATION) => (await get(origin, path, headers)).body;
  }
  const shownIn = (html) => elementsOf(html, 'details').flatMap(({ text }) => text.match(/[A-Z]+_[A-Z]+/g));

  test('a page shows its own warnings, each time that it is loaded', async () => {
    const load = await start();
    for (const options of [undefined, {}, { stream: true }, undefined]) {
      expect(shownIn(await load(viewAt('odd', options)))).toEqual(['MISSPELT_DIRECTIVE', 'HIDDEN_ERROR']);
      expect(shownIn(await load(viewAt('fine', options)))).toEqual([]);
    }
    expect(shownIn(await load('/'))).toEqual(['MISSPELT_DIRECTIVE']);
  });

  test('a fragment, and a part that a script fetched, show none', async () => {
    const load = await start();
    expect(shownIn(await load(viewAt('odd', { fragment: 'a' })))).toEqual([]);
    expect(shownIn(await load(viewAt('odd', { stream: true }), {}))).toEqual([]);
  });

  test('the error page starts with the file that failed, and has the warnings', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const html = await (await start())(viewAt('bad'));
    expect(elementsOf(html, 'div')[0].text).toMatch(/^\S*broken\.phml:1:4PYTHON_EXCEPTION/);
    expect(shownIn(html)).toEqual(['MISSPELT_DIRECTIVE']);
  });
});
