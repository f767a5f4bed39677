// What Chromium draws must not change when templates are formatted, or a page is indented.

import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { indentHtml } from '../../dist/src/format/index.js';
import { useBrowser } from '../support/browser.js';
import { phml } from '../support/cli.js';
import { components, directoryWith } from '../support/views.js';

const openTab = useBrowser();

const EMPTY = ':is(div, ul, li, td, section):empty { border: 9px solid }';
const MARKS = (selector) => `${selector}::before { content: "[" } ${selector}::after { content: "]" }`;
const COMPONENTS = components({
  nothing: '<p @if="False">a</p>',
  box: '<section><Slot /></section>',
  note: '<p> a </p>\n',
  look: '<style>b { color: teal }</style>',
});

/** Where each element and each word is. */
function layoutOf() {
  const range = document.createRange();
  const boxOf = ({ x, y, width, height }) => [x, y, width, height].map(Math.round).join();
  const visit = (node) => {
    if (node.nodeType !== Node.TEXT_NODE)
      return node.checkVisibility?.()
        ? [boxOf(node.getBoundingClientRect()), ...[...node.childNodes].flatMap(visit)]
        : [];
    return [...node.data.matchAll(/\S+/g)].map(({ 0: word, index }) => {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      return `${word} ${boxOf(range.getBoundingClientRect())}`;
    });
  };
  return visit(document.body);
}

// The last is CSS that the formatter is not shown.
test.each([
  ['a loop with no rows', `<style>${EMPTY}</style><ul><li @for="x in []">a</li></ul>`],
  ['conditions', `<style>${EMPTY}</style><div><p @if="False">a</p><p @elif="False">b</p></div>`],
  ['rows that are all left out', `<style>${EMPTY}</style><ul><For each="x in [1]"><li @if="False">a</li></For></ul>`],
  ['a component and a slot', `<style>${EMPTY}</style><div><p @if="False"></p><Nothing /><Look /></div><Box />`],
  ['an omitted end tag', `<style>${EMPTY}</style><ul><li>{{ None }}<li><!-- a --></ul>`],
  ['an element that is not empty', `<style>${EMPTY}</style><div> {{ None }} </div><div> <!-- a --></div>`],
  ['generated content', `<style>${MARKS('li')}</style><ul><li> a </li><li>\nb</li><li>c<li>d</ul>`],
  ['a nested rule', '<style>li { &:before { content: "[" } }</style><ul><li> a</li></ul>'],
  ['a block that is left out', `<style>${MARKS('div')}</style><div><p @if="False">a</p>b<p hidden>c</p></div>`],
  ['a class that falls through', `<style>${MARKS('.a')}</style><Note class="a" />`],
  ['a class from an unknown stylesheet', '<p class="a"> a </p>', MARKS('.a')],
  ['a linked stylesheet', '<link rel="stylesheet" href="data:text/css,"><ul><li> a </li></ul>', MARKS('li')],
])('%s', async (_, template, unseen = '') => {
  const views = directoryWith({ ...COMPONENTS, 'page.phml': template });
  const page = await openTab('null');
  const drawn = async (html) => {
    await page.setContent(`<!DOCTYPE html><style>${unseen}</style><body>${html}`);
    return page.evaluate(layoutOf);
  };
  const render = () => new Engine({ views }).renderSync('page');
  const html = render();
  const before = await drawn(html);
  expect(before.length).toBeGreaterThan(1);
  expect(phml(views, 'format').status).toBe(0);
  expect(await drawn(render())).toEqual(before);
  expect(await drawn(indentHtml(html, 2))).toEqual(before);
});
