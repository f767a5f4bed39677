import fc from 'fast-check';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { runs } from '../support/property.js';
import { directoryWith } from '../support/views.js';

const ITEMS = [
  '<title>{{ a }}</title>',
  '<meta name="author" :content="a">',
  '<meta name="author" :content="b">',
  '<meta :name="b" content="c">',
  '<meta property="og:image" :content="a">',
  '<meta property="og:image:width" :content="b" @if="a">',
  '<link rel="icon" :href="a">',
  '<link rel="icon" :href="b">',
  '<!--[if !mso]><!--><meta name="mail" :content="a"><!--<![endif]-->',
  '<!--[if !mso]><!--><meta name="mail" :content="b"><!--<![endif]-->',
];
const head = fc.array(fc.constantFrom(...ITEMS), { maxLength: 4 }).map((items) => `<head>${items.join('')}</head>`);
const value = fc.constantFrom('', 'author', 'x');

test('a head does not depend on the renders before it', () => {
  const locals = fc.array(fc.record({ a: value, b: value }), { minLength: 4, maxLength: 4 });
  const property = fc.property(head, head, locals, (outer, inner, all) => {
    const views = directoryWith({ 'layout.phml': `<html>${outer}<body><Slot /></body></html>`, 'page.phml': inner });
    const engine = () => new Engine({ views, cache: true });
    const used = engine();
    for (const one of all) expect(used.renderSync('page', one)).toBe(engine().renderSync('page', one));
  });
  fc.assert(property, runs(100));
});
