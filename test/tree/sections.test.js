import { Engine } from 'phml';
import { p, parse, sanitize, stringify } from 'phml/tree';
import { expect, test } from 'vitest';
import { components, directoryWith } from '../support/views.js';

const SECTIONS = ['<![CDATA[{{ a }} \\{{ b }}]]>', '<!--[if mso]>{{ a }} \\{{ b }}<![endif]-->'];

test.each(SECTIONS)('%s lists its Python, and keeps it through an edit', (source) => {
  const tree = parse(source);
  const [node] = tree.children;
  expect(node.interpolations).toEqual(['{{ a }}']);
  node.value = node.value.replace('{{ b }}', '{{ b }}{{ a }}');
  expect(stringify(tree)).toBe(source.replace('{{ b }}', '{{ b }}\\{{ a }}'));
});

test.each(SECTIONS)('%s is data without that list, whatever its spelling says', (source) => {
  const tree = parse(source);
  tree.children[0].data = { written: source };
  delete tree.children[0].interpolations;
  expect(stringify(tree)).toBe(source.replace('{{ a', '\\{{ a'));
});

test("a program's comment is data, and so is a sanitised one", () => {
  expect(stringify(p('b', { type: 'comment', value: '[if a]>{{ x }}' }))).toBe('<b><!--[if a]>\\{{ x }}--></b>');
  expect(stringify(sanitize(parse('<!--[if a]>{{ x }}-->'), { allowComments: true }))).toBe('<!--[if a]>\\{{ x }}-->');
});

test('a component that only XML can read has a tree, also for a plugin', async () => {
  const entry = '<item><link>&#{{ n }};</link><![CDATA[{{ n }}]]></item>';
  expect(stringify(parse(entry))).toBe(entry);
  const views = directoryWith({ 'feed.phml': '<?xml version="1.0"?><Entry n="65" />', ...components({ entry }) });
  const plugins = [(tree) => void tree.children[0].children?.push(p('link'))];
  expect(await new Engine({ views, plugins }).render('feed')).toBe(
    '<?xml version="1.0"?><item><link>&#65;</link><![CDATA[65]]><link /></item>',
  );
});
