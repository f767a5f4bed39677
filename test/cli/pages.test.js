import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { phml } from '../support/cli.js';
import { components, directoryWith } from '../support/views.js';

const inViews = (files) =>
  directoryWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [`views/${path}`, text])));

const NATIVE = '<template id="t"><slot name="top">None</slot></template>';

const GOOD = {
  'feed.phml': '<python>n = 65</python>\n<?xml version="1.0"?>\n<rss><Entry :n="n" /></rss>\n',
  'page.phml': `<Host><b slot="top">a</b></Host><Host /><Both>b</Both><TeaTimer />${NATIVE}\n<!--[if mso]>{{ 1 }} {{#a}} \\{{ b }}<![endif]-->`,
  'list.phml':
    '<ul><li @if="a">a</li><Row /><li @if="b"><ul><Row /></ul></ul><!--[if a]>{{#if b}}{{c}}{{else}}{{/if}}-->',
  'framed/layout.phml': `${NATIVE}<slot />`,
  'framed/page.phml': '<b slot="top">a</b>',
  ...components({
    entry: '<item>\n<link>&#{{ n }};</link><![CDATA[  {{n}}  ]]></item>\n',
    titled: '<item><title><Slot /></title></item>',
    entries: '<Entry />',
    row: '<li>a</li>',
    host: NATIVE,
    both: `${NATIVE}<Slot /><Slot />`,
    'tea-timer': '<tea-timer>a</tea-timer>',
  }),
};

test('check finds nothing in XML, e-mail and web components, and format leaves their pages alone', async () => {
  const site = inViews(GOOD);
  const pages = () =>
    Promise.all(['feed', 'page'].map((view) => new Engine({ views: join(site, 'views') }).render(view)));
  const before = await pages();
  expect(JSON.parse(phml(site, 'check views --json').stdout)).toEqual([]);
  expect(phml(site, 'format views')).toMatchObject({ status: 0 });
  expect(readFileSync(join(site, 'views/components/entry.phml'), 'utf8')).toBe(GOOD['components/entry.phml']);
  expect(await pages()).toEqual(before);
});

test('check reports a native slot that is swallowed, braces that stay text, and faults in end tags', () => {
  const site = inViews({
    ...GOOD,
    'page.phml': '<p>\n<Host /></p><!--[if mso]>{{ a + }}<![endif]-->',
    'framed/page.phml': 'a',
    'list.phml': '<ul><li @if="a">a<Row @for="b in c" /></ul>',
    ...components({ field: '<label><input></input></label>' }),
  });
  const problems = JSON.parse(phml(site, 'check views --json').stdout);
  expect(problems.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`)).toEqual([
    'views/components/field.phml:1:15 UNBALANCED_TAG',
    'views/framed/page.phml:1:1 UNFILLED_SLOT',
    'views/list.phml:1:18 MISSING_END_TAG',
    'views/page.phml:2:1 UNFILLED_SLOT',
    'views/page.phml:2:26 LITERAL_BRACES',
  ]);
});
