import { expect } from 'vitest';
import { fails, gives } from '../support/samples.js';
import { components } from '../support/views.js';

const inside = (layout, more) => ({ ...more, files: { 'layout.phml': layout, ...more?.files } });
const tree = {
  'layout.phml': '(root <Slot />)',
  'shop/layout.phml': '(shop <Slot />)',
  'shop/tea/green/layout.phml': '(green <Slot />)',
  'shop/print.phml': '(print <Slot />)',
};
const at = (view, more) => ({ view, ...more, files: { ...tree, ...more?.files } });
const sided = inside('<Slot name="side">none</Slot>|<Slot />');

export default {
  'they nest outward, past a directory with none': gives('x', '(root (shop (green x)))', at('shop/tea/green/page')),
  'one in another directory does not apply': gives('x', '(root x)', at('blog/page')),
  'the extension may be in capitals': gives('x', '(x)', { files: { 'layout.PHML': '(<Slot />)' } }),
  'a layout that is rendered as a view is not inside itself': gives('(<Slot />)', '(root ())', at('shop/layout')),
  'a layout with html is wrapped no further': gives(
    'x',
    '<!DOCTYPE html><html>x</html>',
    at('shop/page', { files: { 'shop/layout.phml': '<html><Slot /></html>' } }),
  ),
  'a page with html takes none': gives('<html>x</html>', '<!DOCTYPE html><html>x</html>', at('page')),
  'nor does one that has html through a component': gives(
    '<Shell>x</Shell>',
    '<!DOCTYPE html><html>x</html>',
    at('page', { files: components({ shell: '<html><Slot /></html>' }) }),
  ),
  'the render option skips them': gives(
    '<python>Layout = "shop/print"</python><b slot="side">x</b>',
    '<b slot="side">x</b>',
    at('page', { renderOptions: { layout: false } }),
  ),
  'an end tag that was left out is written': gives('<p>x', '<p>x</p>after', inside('<Slot />after')),

  'None opts out': gives('<python>Layout = None</python>x', 'x', at('shop/page')),
  'a name starts the nesting there': gives(
    '<python>Layout = "shop/print"</python>x',
    '(root (shop (print x)))',
    at('page'),
  ),
  'the name may be computed': gives(
    '<python>Layout = None if bare else "shop/layout"</python>x',
    '(root (shop x))',
    at('page', { data: { bare: false } }),
  ),
  'a local does not choose': gives('{{ Layout }}', '(root shop/print)', at('page', { data: { Layout: 'shop/print' } })),
  ...Object.fromEntries(
    [{}, { Layout: 'shop/print' }].map((data) => [
      `a page that reads Layout and does not set it keeps its own, given ${JSON.stringify(data)}`,
      gives('<python>if False: Layout = None</python>x{{ Layout }}', '(root x)', at('page', { data })),
    ]),
  ),
  'an unknown name': fails(
    '<python>\nLayout = "shop/prnt"\n</python>',
    ['VIEW_NOT_FOUND', '2:1', '"shop/print"'],
    at('page'),
  ),
  'a name outside the views': fails('<python>Layout = "../x"</python>', ['VIEW_OUTSIDE_ROOTS', '1:9']),
  'neither None nor a name': fails('<python>Layout = False</python>', ['INVALID_LAYOUT', '1:9', "'bool'"]),
  'a layout with no slot': fails('x', ['INVALID_LAYOUT', 'layout.phml:1:1', '<Slot />'], inside('<p></p>')),

  'every layout sees the variables of the page, over the locals': gives(
    '<python>a = "page"</python>',
    'page local(page)',
    at('shop/page', {
      data: { a: 'local', b: 'local' },
      files: { 'layout.phml': '{{ a }} {{ b }}<Slot />', 'shop/layout.phml': '({{ a }}<Slot />)' },
    }),
  ),
  'what a layout assigns is its own': gives(
    '<python>a = 1</python>{{ a }}<Show />',
    '2 1[]',
    inside('<python>a += 1</python>{{ a }} <Slot />', { files: components({ show: '[{{ a }}]' }) }),
  ),
  'Props gives a default for what the page has not set': gives(
    '<python>\nb = 2\nif False: a = Layout = 0\n</python>',
    '1 2 3',
    inside('<python>Props = {"a": 1, "b": 0, "Layout": 3}</python>{{ a }} {{ b }} {{ Layout }}<Slot />', {
      options: { strict: true },
    }),
  ),
  'a variable of the page does not hide slots': gives(
    '<python>slots = ["9:00"]</python><i slot="side"></i>',
    'True',
    inside('{{ "side" in slots }}<Slot /><Slot name="side" @if="False" />'),
  ),

  'a top-level element fills a named slot': gives('a<i slot="side">b</i>c', '<i slot="side">b</i>|ac', sided),
  'with no such slot it stays in place': gives('a<i slot="other">b</i>c', 'none|a<i slot="other">b</i>c', sided),
  'the innermost layout that has the slot takes it': gives(
    '<Template slot="a">A</Template><Template slot="b">B</Template>',
    '-B(A)',
    at('shop/page', {
      files: {
        'layout.phml': '<Slot name="a">-</Slot><Slot name="b" /><Slot />',
        'shop/layout.phml': '(<Slot name="a" /><Slot />)',
      },
    }),
  ),
  'a chain may take a branch that fills a slot': gives(
    '<Template slot="side" @if="1">a</Template><p @else>b</p>',
    'a|',
    sided,
  ),
  'or one that does not': gives('<Template slot="side" @if="0">a</Template><p @else>b</p>', 'none|<p>b</p>', sided),

  'an error in the page': fails('\n {{ 1 / 0 }}', ['PYTHON_EXCEPTION', 'page.phml:2:5', 'layout.phml:1:7'], at('page')),
  'an error in a layout': fails(
    'x',
    ['PYTHON_EXCEPTION', 'layout.phml:2:4', 'page.phml:1:1'],
    inside('<Slot />\n{{ 1 / 0 }}'),
  ),
  'a layout that does not parse': fails(
    'x',
    ['UNBALANCED_TAG', 'layout.phml:1:9', 'page.phml'],
    inside('<Slot /><div>'),
  ),

  'the base': gives(
    '<a href="@/a?b&amp;c"></a><a href=@></a><img src="@/{{ n }}.png"><form action="@" hx-post="@/x"></form>',
    '<a href="/app/a?b&amp;c"></a><a href="/app/"></a><img src="/app/1.png"><form action="/app/" hx-post="/app/x"></form>',
    { options: { base: '/app' }, data: { n: 1 } },
  ),
  'the base in each URL of a list': gives(
    '<img srcset="@/a.png 1x,@/a@/b.png 2x"><img srcset="@/{{ n }}.png 1x, @/b.png 2x">',
    '<img srcset="/$/a.png 1x,/$/a@/b.png 2x"><img srcset="/$/1.png 1x, /$/b.png 2x">',
    { options: { base: '/$/' }, data: { n: 1 } },
  ),
  'the base is / unless it is set, and reaches a prop': gives('<To href="@/a" />', '<a href="/a"></a>', {
    files: components({ to: '<a :href="href"></a>' }),
  }),
  'only a literal URL has the base': {
    template: '<a href="@me" title="@/a"></a><a :href="u"></a><a href="{{ u }}"></a><a @raw href="@/a"></a>',
    data: { u: '@/a' },
    options: { base: '/app/' },
    check: (html) => expect(html).toBe(`<a href="@me" title="@/a"></a>${'<a href="@/a"></a>'.repeat(3)}`),
  },
};
