// Valid sites made at random, each with the page that it should render, worked out with no help from phml.
import fc from 'fast-check';
import { literal, sequence, siteMarkup } from './site-markup.js';
import { siteLocals, siteValues } from './site-values.js';

const MOST_CHOICES = 1200;
const choiceLists = fc.noShrink(fc.uint16Array({ minLength: MOST_CHOICES, maxLength: MOST_CHOICES }));

/** `{ files, expected }`. The view is `shop/page`. Past `count` each choice is the simplest, so a site shrinks with it. */
export const sites = fc.noBias(fc.tuple(choiceLists, fc.nat(MOST_CHOICES))).map(([choices, count]) => {
  let next = 0;
  const upTo = (most) => (next < count ? choices[next++] % (most + 1) : 0);
  const pick = (options) => options[upTo(options.length - 1)];
  return siteFrom({ upTo, pick, maybe: (make) => (upTo(1) === 1 ? make() : undefined) });
});

/** What goes in a head, wherever it stands. The generated markup has none of these elements of its own. */
const HEAD_ITEM = /<(style|title)>.*?<\/\1>|<link [^>]*>/g;

/** A page as the items of its head, in no order, and all the rest. */
export function partsOf(html) {
  return { head: (html.match(HEAD_ITEM) ?? []).sort(), rest: html.replace(HEAD_ITEM, '').replace(/<\/?head>/g, '') };
}

function componentFrom(choices, index, earlier) {
  const { maybe, pick } = choices;
  const { content, slot } = siteMarkup(choices, earlier, pick([['default', 'side'], ['side', 'default'], []]));
  const body = sequence(content(2), maybe(() => slot(1)) ?? literal(''));
  const style = maybe(() => `<style>.c${index} { top: 0 }</style>`) ?? '';
  const link = maybe(() => `<link rel="preload" href="/${index % 2}">`) ?? '';
  const script = maybe(() => `<script>run(${index})</script>`) ?? '';
  const python = `<python>\nProps = {"a": "default"}\n${pick(['', '', 'await later(0)'])}\n</python>`;
  const source = `${python}${link && `<head>${link}</head>`}${body.source}${style}${script}`;
  return { tag: `Part${index}`, body, head: [style, link].filter(Boolean), script, source };
}

function layoutFrom(choices, components, [start, end]) {
  const { content } = siteMarkup(choices, components, []);
  const page = { source: '<Slot />', run: (scope) => scope.page() };
  return sequence(start, content(1), page, content(1), end);
}

const DOCUMENT_START = '<html><head><title>Site</title></head><body>';
const DOCUMENT = [literal(DOCUMENT_START, '<!DOCTYPE html><html><body>'), literal('</body></html>', '')];
const SECTION = [literal('<main>'), literal('</main>')];

function siteFrom(choices) {
  const { upTo, maybe } = choices;
  const components = [];
  for (let left = upTo(3); left > 0; left--)
    components.push(componentFrom(choices, components.length, [...components]));
  const outer = maybe(() => layoutFrom(choices, components, DOCUMENT));
  const inner = maybe(() => layoutFrom(choices, components, SECTION));
  const title = maybe(() => '<title>Page</title>');
  const assigned = maybe(siteValues(choices).string);
  const { content } = siteMarkup(choices, components, []);
  const page = sequence(content(3), content(2));

  const files = Object.fromEntries(components.map(({ tag, source }) => [`components/${tag}.phml`, source]));
  if (outer) files['layout.phml'] = outer.source;
  if (inner) files['shop/layout.phml'] = inner.source;
  const python = assigned ? `<python>c = ${assigned.source}</python>` : '';
  files['shop/page.phml'] = `${python}${title ? `<head>${title}</head>` : ''}${page.source}`;

  const rendered = new Set();
  const exposed = {
    ...siteLocals(),
    enter(component) {
      rendered.add(component);
      return exposed;
    },
  };
  const scope = assigned ? { ...exposed, c: assigned.run(exposed) } : exposed;
  const wrap = (inside, layout) => (layout ? () => layout.run({ ...scope, page: inside }) : inside);
  const body = [inner, outer].reduce(wrap, () => page.run(scope))();
  const scripts = [...rendered].map(({ script }) => script).join('');
  const head = new Set([title ?? (outer && '<title>Site</title>'), ...[...rendered].flatMap(({ head }) => head)]);
  const rest = `${body}${scripts}${outer ? '</body></html>' : ''}`;
  return {
    [fc.toStringMethod]: () => JSON.stringify(files, null, 2).replace(/(long){9,}/g, 'long…'),
    files,
    expected: { head: [...head].filter(Boolean).sort(), rest },
  };
}
