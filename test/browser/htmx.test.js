import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { layoutWith, MODES, servePages, stylesOf } from '../support/pages.js';
import { components } from '../support/views.js';

const RED = 'rgb(255, 0, 0)';
const openTab = useBrowser();

const COMPONENTS = components({
  pill: '<b>{{ n }}</b><style scoped>b { color: red }</style>',
  hint: '<head><style>u { color: red }</style></head><u>?</u>',
  field: '<input :value="n"><style>input { color: red }</style>',
  gauge: `<i>{{ n }}</i><script @vars="{'level': n}">const twice = level * 2; (window.reads ??= []).push(() => twice)</script>`,
});
const button = (url, target, swap = 'outerHTML') =>
  `<button hx-get="${url}" hx-target="${target}" hx-swap="${swap}">Go</button>`;

describe.each(['htmx2', 'htmx4'])('%s', (library) => {
  async function open(files, options) {
    const layout = layoutWith(`<script src="/lib/${library}"></script>`);
    const page = await openTab(await servePages({ 'layout.phml': layout, ...COMPONENTS, ...files }, options));
    await page.goto('/page');
    return page;
  }

  /** Clicks three times, and waits each time for what `selectorAfter` gives for that request's count. */
  async function swapThrice(page, first, selectorAfter) {
    for (let count = first; count < first + 3; count++) {
      await page.click('button');
      await page.locator(selectorAfter(count)).waitFor();
      await page.waitForFunction(() => !document.querySelector('.htmx-request, .htmx-added, .htmx-settling'));
    }
  }

  const ownStyles = (page) =>
    page.locator('style').evaluateAll((all) => all.filter((one) => one.textContent.includes('red')).length);
  const childrenOf = (page, selector) =>
    page.locator(`${selector} > *`).evaluateAll((all) => all.map(({ localName }) => localName));
  const ROW = `${button('/page?fragment=row', '#row')}<table><tbody><tr id="row">
    <td>{{ await pause() }}<Pill @if="count > 1" :n="count" /><td><Hint @if="count > 1" /></tr></tbody></table>`;

  test.each(MODES)('a row is swapped with its styles, which do not pile up: %s', async (mode) => {
    const page = await open({ 'page.phml': ROW }, { mode });
    await swapThrice(page, 2, (count) => `tbody > #row b:text-is("${count}")`);
    expect(await stylesOf(page.locator('b, u'))).toEqual([RED, RED]);
    expect([await childrenOf(page, 'tbody'), await childrenOf(page, 'tr')]).toEqual([['tr'], ['td', 'td']]);
    expect(await ownStyles(page)).toBe(2);
  });

  test('nor do they where no inline script may run', async () => {
    const page = await open({ 'page.phml': ROW }, { headers: { 'Content-Security-Policy': "script-src 'self'" } });
    await swapThrice(page, 2, (count) => `tbody > #row b:text-is("${count}")`);
    expect(await stylesOf(page.locator('b, u'))).toEqual([RED, RED]);
    expect([await childrenOf(page, 'tbody'), await ownStyles(page)]).toEqual([['tr'], 2]);
  });

  test('nor as rows are added', async () => {
    const page = await open({
      'page.phml': `${button('/row?bare', 'tbody', 'beforeend')}<table><tbody><tr><td><Pill n="0" /></table>`,
      'row.phml': '<tr><td><Pill :n="count" /></td></tr>',
    });
    await swapThrice(page, 1, (count) => `b:text-is("${count}")`);
    expect(await stylesOf(page.locator('tbody > tr > td:first-child > b'))).toEqual([RED, RED, RED, RED]);
    expect(await ownStyles(page)).toBe(1);
  });

  test('nor beside a void element', async () => {
    const page = await open({
      'page.phml': `${button('/page?fragment=field', '#field')}<p><Field id="field" :n="count" /></p>`,
    });
    await swapThrice(page, 2, (count) => `input[value="${count}"]`);
    expect([await childrenOf(page, 'p'), await ownStyles(page)]).toEqual([['input'], 1]);
    expect(await stylesOf(page.locator('input'))).toEqual([RED]);
  });

  test('a page without its layout keeps its styles, though its head is dropped', async () => {
    const page = await open({
      'page.phml': `${button('/next?bare', 'main', 'innerHTML')}<main></main>`,
      'next.phml': '<head><title>Next</title></head><p><Pill :n="count" /></p>',
    });
    await swapThrice(page, 1, (count) => `b:text-is("${count}")`);
    expect([await stylesOf(page.locator('b')), await ownStyles(page)]).toEqual([[RED], 1]);
  });

  test('each swapped script sees its own values', async () => {
    const page = await open({
      'page.phml': `${button('/page?fragment=box', '#box')}<p id="box"><Gauge :n="count" /></p>`,
    });
    await swapThrice(page, 2, (count) => `i:text-is("${count}")`);
    expect(await page.evaluate(() => window.reads.map((read) => read()))).toEqual([2, 4, 6, 8]);
  });

  test('data-hx-get carries a value, and booleans mean what they say', async () => {
    const page = await open({
      'page.phml': `<button data-hx-get="/echo?bare&q={{ 'R&D #1' }}" data-hx-target="#a" :hx-push-url="True">Go</button>
        <p id="a"></p><p id="b"></p><p id="c">old</p>`,
      'echo.phml': `{{ query.q }}<p id="b" :hx-swap-oob="True" title="whole">b</p><p id="c" :data-hx-swap-oob="False">new</p>`,
    });
    await page.click('button');
    await page.locator('#b[title=whole]').waitFor();
    await page.waitForURL('**/echo*');
    expect(await page.locator('body > p').allTextContents()).toEqual(['R&D #1new', 'b', 'old']);
  });

  test('hx-boost can be turned on', async () => {
    const page = await open({ 'page.phml': '<a href="/next" :hx-boost="True">Next</a>', 'next.phml': '<h1>Next</h1>' });
    const request = page.waitForRequest('**/next');
    await page.click('a');
    expect((await request).headers()['hx-boosted']).toBe('true');
  });
});
