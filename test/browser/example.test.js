import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { launch } from '../support/server.js';

const HOUR = 3_600_000;
const INK = 'rgb(43, 38, 32)';

const openTab = useBrowser();
const coloursOf = (locator) => locator.evaluateAll((all) => all.map((element) => getComputedStyle(element).color));
const captionOf = (page) => page.locator('section').evaluate((it) => getComputedStyle(it, '::after').content);

describe.each(['express', 'koa'])('the example on %s', (framework) => {
  async function open(path, { delay = 0, waitUntil } = {}) {
    const script = join(import.meta.dirname, `../../examples/${framework}.js`);
    const page = await openTab(await launch(script, { env: { SUPPLIER_DELAY: String(delay) } }));
    await page.goto(path, { waitUntil });
    return page;
  }

  test('a scoped style colours its component and nothing else', async () => {
    const page = await open('/');
    // The card's rule is a bare `h2`, which unscoped would colour this one too.
    await page.locator('main').evaluate((main) => {
      main.insertAdjacentHTML('beforeend', '<h2 style="--tea: red">Outside</h2>');
    });
    const inside = await coloursOf(page.locator('.card h2'));
    expect(inside).toHaveLength(6);
    expect(inside).not.toContain(INK);
    expect(await coloursOf(page.locator('main > h2'))).toEqual([INK]);
  });

  test('htmx swaps the fragment, and leaves the rest of the page', async () => {
    const page = await open('/');
    const heading = await page.locator('h1').elementHandle();
    const styleCounts = new Set();
    for (const [kind, names] of [
      ['Green', ['Longjing', 'Sencha']],
      ['Black', ['Assam']],
    ]) {
      await page.getByRole('link', { name: kind, exact: true }).click();
      await page.locator('#shelf [aria-current]', { hasText: kind }).waitFor();
      expect(await page.locator('h2').allTextContents()).toEqual(names);
      styleCounts.add(await page.locator('style').count());
    }
    expect(styleCounts.size, 'styles must not pile up').toBe(1);
    expect(await heading.evaluate((element) => element.isConnected)).toBe(true);
    expect(await page.locator('h1, header, #shelf').count()).toBe(3);
    expect(new URL(page.url()).search).toBe('?kind=black');

    await page.goBack();
    await page.locator('#shelf [aria-current]', { hasText: 'Green' }).waitFor();
    expect(await page.locator('h1, header, #shelf').count()).toBe(3);
  });

  test('the streamed shell shows, styled, while its data has not come', async () => {
    const page = await open('/market', { delay: HOUR, waitUntil: 'commit' });
    await page.getByRole('columnheader', { name: 'Price' }).waitFor();
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
    expect(await page.title()).toBe('The market · Steep');
    expect(await captionOf(page)).toBe('"Asking the supplier…"');
    expect(await page.locator('td').count()).toBe(0);
    expect(await page.evaluate(() => document.readyState)).toBe('loading');
  });

  test('the streamed data follows its shell', async () => {
    const page = await open('/market');
    expect(await page.locator('td a').count()).toBe(6);
    expect(await captionOf(page)).toBe('none');
  });

  test('markup typed into the form shows as text', async () => {
    const [name, notes] = ['"><b id=typed>Mint</b>', '<script>throw 1</script>'];
    const page = await open('/teas/new');
    const submit = () => page.getByRole('button').click();
    await page.getByLabel('Name').fill(name);
    await page.getByLabel('Tasting notes').fill(notes);
    await submit();
    await page.getByRole('alert').waitFor();
    expect(await page.getByLabel('Name').inputValue()).toBe(name);
    expect(await page.locator('#typed').count()).toBe(0);

    await page.getByLabel('Kind').selectOption('herbal');
    await page.getByLabel('Water').fill('95');
    await page.getByLabel('Steep, in').fill('120');
    await submit();
    await page.waitForURL('/teas/7');
    expect(await page.locator('h1, .notes li').allTextContents()).toEqual([name, notes]);
    expect(await page.title()).toBe(`${name} · Steep`);
    expect(await page.locator('#typed, main script').count()).toBe(0);
  });
});
