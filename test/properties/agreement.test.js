import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { loadModule } from '../support/precompiled.js';
import { runs } from '../support/property.js';
import { directoryWith } from '../support/views.js';
import { partsOf, sites } from './site.js';
import { siteLocals } from './site-values.js';

const VIEW = 'shop/page';
const SPILL = 32 * 1024;

/** `check(site, views, html)` gets each site, its directory and its ordinary render. */
function forAnySite(count, check) {
  const property = fc.asyncProperty(sites, async (site) => {
    const views = directoryWith(site.files);
    await check(site, views, await new Engine({ views }).render(VIEW, siteLocals()));
  });
  return fc.assert(property, runs(count));
}

test('a site renders what its model does', async () => {
  let longest = 0;
  await forAnySite(120, ({ expected }, _views, html) => {
    // An omitted end tag is written where what follows it may vary.
    expect(partsOf(html.replaceAll('</li>', ''))).toEqual(expected);
    longest = Math.max(longest, html.length);
  });
  expect(longest).toBeGreaterThan(SPILL);
});

test('a stream differs from the render only in where a late style or head item stands', () =>
  forAnySite(60, async ({ files }, views, html) => {
    const streamed = await text(new Engine({ views }).stream(VIEW, siteLocals()));
    // A late title replaces nothing.
    const [actual, expected] = [streamed, html].map((page) => partsOf(page.replace('<title>Site</title>', '')));
    expect(actual).toEqual(expected);
    if (!/<style>|<link |<title>Page/.test(Object.values(files).join())) expect(streamed).toBe(html);
  }));

/** Each run of whitespace as one space, except in a `<pre>` or in a tag. */
function shown(html) {
  let depth = 0;
  return html.replace(/<[^>]*>|\s+/g, (token) => {
    if (/^<\/?pre\b/.test(token)) depth += token[1] === '/' ? -1 : 1;
    return depth > 0 || token[0] === '<' ? token : ' ';
  });
}

test('compressed output shows the same', async () => {
  let saved = 0;
  await forAnySite(50, async (_site, views, html) => {
    const compressed = await new Engine({ views, compress: true }).render(VIEW, siteLocals());
    expect(shown(compressed)).toBe(shown(html));
    saved += html.length - compressed.length;
  });
  expect(saved).toBeGreaterThan(0);
});

test('a precompiled site renders and streams the same bytes', () =>
  forAnySite(25, async (_site, views, html) => {
    const fromFiles = new Engine({ views });
    const engine = new Engine({ precompiled: loadModule(fromFiles.precompile()) });
    expect(await engine.render(VIEW, siteLocals())).toBe(html);
    expect(await text(engine.stream(VIEW, siteLocals()))).toBe(await text(fromFiles.stream(VIEW, siteLocals())));
  }));
