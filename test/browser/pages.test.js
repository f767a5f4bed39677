import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { layoutWith, MODES, servePages, stylesOf } from '../support/pages.js';
import { components } from '../support/views.js';

const [RED, BLACK] = ['rgb(255, 0, 0)', 'rgb(0, 0, 0)'];
const ALPINE = '<script defer src="/lib/alpine"></script>';
const PILL = '<b>new</b><style scoped>b { color: red }</style>';
const openTab = useBrowser();

describe.each(MODES)('%s', (mode) => {
  async function open(template, sources = {}, head = '') {
    const files = { 'layout.phml': layoutWith(head), 'page.phml': template, ...components(sources) };
    const page = await openTab(await servePages(files, { mode }));
    await page.goto('/page');
    return page;
  }

  test('scripts keep their values, and share their names with later scripts and handlers', async () => {
    const page = await open(
      `<Gauge :n="1" /><Gauge :n="2" /><button onclick="report()">Go</button>
      <script @vars="{'name': {'a': 1}, 'location': 'away'}">
        const open = () => window.open; let clicks = 0
        async function report() { seen.push(location, ++clicks, open().name) }
      </script>
      <script>var seen = [name.a]</script>`,
      {
        gauge: `<script @vars="{'level': n}">const own = level; addEventListener('click', () => seen.push(own))</script>`,
      },
    );
    await page.click('button');
    expect(await page.evaluate('[...seen, clicks, location.pathname]')).toEqual([
      1,
      'away',
      1,
      'open',
      1,
      2,
      1,
      '/page',
    ]);
  });

  test("a script's own name and status are not the window's in a later script", async () => {
    const page = await open(
      '<script @vars="{n: 1}">const name = [n]; let status = n + 1</script><script>var seen = [name, status]</script>',
    );
    expect(await page.evaluate('seen')).toEqual([[1], 2]);
  });

  test('a script in the head runs before the body, and a module finds its import map', async () => {
    const page = await open(
      '<Imports /><p>a</p>',
      {
        theme:
          '<meta name="theme" content="dark"><script>var early = [document.body, document.querySelector("[name=theme]").content]</script>',
        imports: '<script type="importmap">{ "imports": { "tea": "data:text/javascript,export default 7" } }</script>',
      },
      '<Theme /><script type="module">import tea from "tea"; window.tea = tea</script>',
    );
    expect(await page.evaluate('[early, window.tea]')).toEqual([[null, 'dark'], 7]);
  });

  test('styles reach into shadow roots', async () => {
    const page = await open(
      `<Host><Pill /><i>fill</i></Host>{{ await pause() }}<Host><Late /></Host><style scoped>i { color: red }</style>`,
      {
        pill: PILL,
        late: '<u>late</u><style>u { color: red }</style>',
        host: '<div><template shadowrootmode="open"><s>own</s><Slot /></template></div><style scoped>s { color: red }</style>',
      },
    );
    expect(await stylesOf(page.locator('b, i, u, s'))).toEqual([RED, RED, RED, RED, RED]);
  });

  test('a style whose first use is inert reaches the later ones', async () => {
    const page = await open(
      `{{ await pause() }}<noscript><Pill /></noscript><Pill />
      <div x-data><template x-for="n in 2"><Mark /></template></div>`,
      { pill: PILL, mark: '<u>a</u><style>u { color: red }</style>' },
      ALPINE,
    );
    await page.locator('u').last().waitFor();
    expect(await stylesOf(page.locator('b, u'))).toEqual([RED, RED, RED]);
  });

  test("a scoped class rule reaches a component's root, and no other rule does", async () => {
    const page = await open(
      `<Save class="sm:hot" /><Save :class="['sm:hot']" /><Save class="other" /><Save />
      <style scoped>.sm\\:hot { color: red } p, .own, *, [class] { font-style: italic }</style>`,
      { save: '<p class="own">Save</p>' },
    );
    expect(await stylesOf(page.locator('p'))).toEqual([RED, RED, BLACK, BLACK]);
    expect(await stylesOf(page.locator('p'), 'fontStyle')).toEqual(Array(4).fill('normal'));
  });

  test('a custom element is stamped from its template, with slots and styles', async () => {
    const page = await open('<TeaTimer><i slot="label">Sencha</i></TeaTimer>', {
      pill: PILL,
      'tea-timer': `<tea-timer><Slot name="label" /></tea-timer>
        <template id="timer"><Pill /><slot name="label">None</slot></template>
        <script>customElements.define('tea-timer', class extends HTMLElement {
          connectedCallback() { this.attachShadow({ mode: 'open' }).append(timer.content.cloneNode(true)) }
        })</script>`,
    });
    expect(await page.locator('i').evaluate((label) => label.assignedSlot.name)).toBe('label');
    expect(await stylesOf(page.locator('b'))).toEqual([RED]);
  });

  test("Alpine's refs, teleports and transitions take values", async () => {
    const page = await open(
      `<div id="far"></div><div x-data="{ shown: false }">
        <input x-ref="{{ 'email' }}" value="a@b"><button @click="shown = true">Go</button>
        <template x-teleport="#{{ 'far' }}"><b x-text="$refs.email.value"></b></template>
        <p x-show="shown" x-transition:enter="{{ 'slow' }}">p</p>
      </div><style>.slow { transition: opacity 60s }</style>`,
      {},
      ALPINE,
    );
    await page.locator('#far b:text-is("a@b")').waitFor();
    await page.click('button');
    await page.locator('p.slow').waitFor();
    expect(await page.locator('p').getAttribute('class')).toBe('slow');
  });

  test('no value gets out of a comment or CDATA in HTML', async () => {
    const page =
      await open(`<python>v = '--><img>]]><img>'</python><!--[if mso]>{{ v }}{{ safe(v) }}<![endif]--><![CDATA[{{ v }}]]>
      <svg><title><![CDATA[{{ v }}]]></title><text><![CDATA[{{ v }}]]></text></svg><p title="&#{{ 34 }};">&#{{ 60 }};img></p>`);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('text, p').allTextContents()).toEqual(['--><img>]]><img>', '<img>']);
    expect(await page.locator('p').getAttribute('title')).toBe('"');
  });

  test('a feed is well-formed, and holds its values', async () => {
    const files = {
      'layout.phml': layoutWith(),
      'feed.phml': `<python>v = 'R&D ]]> -- <b>'</python>\n<?xml version="1.0"?>\n<rss>{{ await pause() }}<Entry :v="v" new /></rss>`,
      ...components({
        entry: '<item><link>{{ v }}</link><title><![CDATA[{{ v }}]]></title><!--[if a]>{{ v }}--></item>',
      }),
    };
    const page = await openTab(await servePages(files, { mode, headers: { 'Content-Type': 'application/xml' } }));
    const xml = await (await page.request.get('/feed')).text();
    const read = (text) => {
      const root = new DOMParser().parseFromString(text, 'application/xml').documentElement;
      return [...root.querySelectorAll('link, title, parsererror')].map(({ textContent }) => textContent);
    };
    expect(await page.evaluate(read, xml)).toEqual(['R&D ]]> -- <b>', 'R&D ]]> -- <b>']);
  });
});
