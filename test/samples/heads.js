import { fails, gives, using } from '../support/samples.js';
import { components } from '../support/views.js';

const page = (head, body = '') => `<!DOCTYPE html><html><head>${head}</head><body>${body}</body></html>`;
const site = (head, sources = {}, body = '<Slot />') => ({
  files: { 'layout.phml': page(head, body), ...components(sources) },
});
const title = (text) => `<head><title>${text}</title></head>`;
const image = (file) => `<meta property="og:image" content="${file}">`;
const width = (pixels) => `<meta property="og:image:width" content="${pixels}">`;
const theme = (media, color) => `<meta name="theme-color"${media && ` media="${media}"`} content="${color}">`;
const unlessOutlook = (html) => `<!--[if !mso]><!-->${html}<!--<![endif]-->`;
const [MODULE, IMPORT_MAP] = ['<script type="module" src="a.js"></script>', '<script type="importmap">{}</script>'];
const chip = { chip: '<i></i>\n<style>i{}</style>\n<script>go()</script>\n' };
const [STYLE, SCRIPT] = ['<style>i{}</style>', '<script>go()</script>'];

export default {
  'each kind is replaced where it stood': gives(
    '<head><link rel=icon><link rel="Canonical" href=b><meta NAME="Robots" content=b><base href=b><title>b</title><meta charset=UTF-8></head>x',
    page(
      '<meta charset=UTF-8><title>b</title><base href=b><meta NAME="Robots" content=b><link rel="Canonical" href=b><link rel=icon>',
      'x',
    ),
    site('<meta charset=utf-8><title>a</title><base href=a><meta name=robots content=a><link rel=canonical href=a>'),
  ),
  'a computed name replaces too': gives(
    `<head><meta :name="'a'" content="2"><meta @attrs="{'property': 'b'}"></head>`,
    page('<meta name="a" content="2"><meta property="b">'),
    site('<meta name=a content=1><meta property=b content=1>'),
  ),
  'so does a name that falls through': gives(
    '<head><Tag name="a" /></head>',
    page('<meta content="2" name="a">'),
    site('<meta name=a content=1>', { tag: '<meta content=2>' }),
  ),
  'metas of one name in one head are a list': gives(
    `<head>${image('b')}${image('c')}</head>`,
    page(image('b') + image('c')),
    site(image('a')),
  ),
  'a head keeps its written order': gives(
    `<head>${image('a')}${width(1)}<meta name=x><link href=a><meta name=x content=2>${image('b')}${width(1)}</head>`,
    page(`${image('a')}${width(1)}<meta name=x><link href=a><meta name=x content=2>${image('b')}${width(1)}`),
    site(''),
  ),
  'an image replaces another with its details': gives(
    `<head>${image('b')}${width(2)}${image('c')}${width(2)}</head>`,
    page(`${image('b')}${width(2)}${image('c')}${width(2)}<title>t</title>`),
    site(`${image('a')}<title>t</title>${width(1)}<meta property="og:image:alt" content="a">`),
  ),
  'a detail alone replaces just that': gives(
    `<head>${width(2)}</head>`,
    page(image('a') + width(2)),
    site(image('a') + width(1)),
  ),
  'a theme-color replaces only that for its media': gives(
    `<head><meta name="theme-color" :media="'dark'" content="3"></head>`,
    page(theme('light', 1) + theme('dark', 3)),
    site(theme('light', 1) + theme('dark', 2)),
  ),
  'and goes before the general one, as the first match wins': gives(
    `<head>${theme('dark', 2)}</head>`,
    page(theme('dark', 2) + theme('', 1)),
    site(theme('', 1)),
  ),
  'each pair of conditional comments stays whole': gives(
    `<head>${unlessOutlook('<link href=a>')}${unlessOutlook('<meta name=b>')}<link href=c><![if !IE]><link href=d><![endif]></head>`,
    page(
      `<link href=a>${unlessOutlook('<link href=c>')}${unlessOutlook('<link href=a>')}${unlessOutlook('<meta name=b>')}<link href=c><![if !IE]><link href=d><![endif]>`,
    ),
    site(`<link href=a><meta name=b content=1>${unlessOutlook('<link href=c>')}`),
  ),
  'a pair that is there already is not repeated': gives(
    '<Font /><Font />',
    page(unlessOutlook('<link href=a>')),
    site('', { font: `<head>${unlessOutlook('<link href=a>')}</head>` }),
  ),
  'what is in a pair can be replaced': gives(
    title('b'),
    page(unlessOutlook('<title>b</title>')),
    site(unlessOutlook('<title>a</title>')),
  ),
  "a component's style stays in a pair": gives(
    '',
    page(unlessOutlook(STYLE)),
    site(unlessOutlook('<Font />'), { font: STYLE }),
  ),
  'a head loses none of its own comments': gives(
    title('a'),
    page('<!--x--><link href=a><!--x--><title>a</title>'),
    site('<!--x--><link href=a><!--x-->'),
  ),
  'the script of a component in a head stays in its place': gives(
    '<Theme />',
    page(`<meta name=a>${SCRIPT}<link href=b><title>t</title>`, '<meta name=a><link href=b>'),
    site('<Theme /><title>t</title>', { theme: `<meta name=a>${SCRIPT}<link href=b>` }),
  ),
  'also if the body has used it first': gives(
    '<Go /><head><Go /></head>',
    page(SCRIPT),
    site('', { go: '<script @if="1">go()</script>' }),
  ),
  'an import map goes before the modules': gives(
    `<head>${IMPORT_MAP}</head>`,
    page(`<meta charset=utf-8>${IMPORT_MAP}<link rel=modulepreload>${MODULE}`),
    site(`<meta charset=utf-8><link rel=modulepreload>${MODULE}`),
  ),
  'from a component': gives(
    '<App /><Imports />',
    page(IMPORT_MAP, MODULE),
    site('', { app: MODULE, imports: IMPORT_MAP }),
  ),
  'from the top of a page': gives(`x${IMPORT_MAP}`, page(IMPORT_MAP + MODULE, 'x'), site(MODULE)),
  'and with no document': gives('<App /><Imports />', IMPORT_MAP + MODULE, using({ app: MODULE, imports: IMPORT_MAP })),
  'a list holds each once': gives(
    '<head><meta name=a><meta name=a id=b><meta name=a></head>',
    page('<meta name=a><meta name=a id=b>'),
    site(''),
  ),
  'exact duplicates are dropped': gives(
    '<head><link href=a><noscript><link href=n></noscript><link href=b></head>',
    page('<noscript><link href=n></noscript><link href=a><!-- c --><link href=b>'),
    site('<noscript><link href=n></noscript><link href=a><!-- c -->'),
  ),
  'a component in a noscript stays in it': gives(
    '',
    page('<link href=a><noscript><link href=a></noscript>'),
    site('<Sheet /><noscript><Sheet /></noscript>', { sheet: '<link href=a>' }),
  ),
  'a component of the page wins over the page': gives(
    `<Post />${title('page')}`,
    page('<title>post</title>'),
    site('', { post: title('post') }),
  ),
  'the page wins over the components of its layout': gives(
    title('page'),
    page('<title>page</title>'),
    site('', { seo: '<Deep />', deep: title('default') }, '<Seo /><Slot /><Seo />'),
  ),
  'and does so after a wait': gives(`{{ await later }}${title('page')}`, page('<title>page</title>'), {
    ...site('', { seo: title('default') }, '<Slot /><Seo />'),
    data: { later: Promise.resolve('') },
  }),
  'a page with a head and a body wins over an inner layout': gives(
    `${title('page')}<body>x</body>`,
    '<!DOCTYPE html><html><head><title>page</title></head><body>x</body></html>',
    {
      view: 'a/page',
      files: { 'layout.phml': '<html><head></head><Slot /></html>', 'a/layout.phml': `<Slot />${title('inner')}` },
    },
  ),
  'a fill wins over the component that takes it': gives(
    `<Shell>${title('fill')}</Shell>`,
    page('<title>fill</title>'),
    using({ shell: page('<title>own</title>', `<Slot />${title('late')}`) }),
  ),
  'a component in a head may have a head': gives(
    title('page'),
    page('<title>page</title><link href=a>'),
    site('<Seo />', { seo: '<head><title>seo</title><link href=a></head>' }),
  ),
  'a filled slot in a head has no fallback': gives(
    '<Template slot="top"><title>page</title></Template>',
    page('<!-- a --><title>page</title>'),
    site('<!-- a --><Slot name="top"><title>default</title></Slot>'),
  ),
  'a loop in a head that fails leaves nothing': gives(
    `<head><link @for="n in (1 // n for n in (1, 0))" :href="n"><title @else>failed</title></head>`,
    page('<title>failed</title>'),
    site('<title>a</title>'),
  ),
  'a document with no head gets one': gives(title('a'), page('<title>a</title>'), {
    files: { 'layout.phml': '<html><body><Slot /></body></html>' },
  }),
  'a head whose tags are left out': gives(
    `${title('b')}<Chip />`,
    `<!doctype html>\n<meta charset=utf-8><title>b</title>${STYLE}\n<i></i>${SCRIPT}`,
    {
      files: { 'layout.phml': '<!doctype html>\n<meta charset=utf-8><title>a</title>\n<Slot />', ...components(chip) },
    },
  ),
  'the same in html': gives(title('b'), '<!DOCTYPE html><html><title>b</title><body></body></html>', {
    files: { 'layout.phml': '<html><title>a</title><body><Slot /></body></html>' },
  }),
  'nothing goes before a doctype': gives(
    '<!DOCTYPE html><Chip />',
    `<!DOCTYPE html><head>${STYLE}</head><i></i>${SCRIPT}`,
    using(chip),
  ),
  'with no document the head comes first': gives('x<Post />', `${title('post')}x`, using({ post: title('post') })),

  'styles end the head and scripts the body, once': gives(
    '<Chip /><Chip />x',
    page(`<title>a</title>${STYLE}`, `<i></i><i></i>x${SCRIPT}`),
    site('<title>a</title>', chip),
  ),
  'with no document they go around the output': gives('a<Chip />b', `${STYLE}a<i></i>b${SCRIPT}`, using(chip)),
  'a component that does not render has none': gives('<Chip @if="0" /><Chip @for="n in []" />', '', using(chip)),
  "a page's own stay in place": gives(`a${SCRIPT}${STYLE}b`, page('', `a${SCRIPT}${STYLE}b`), site('')),
  'so do those inside an element': gives(
    '<Box /><Box />',
    `<p>${SCRIPT}</p>`.repeat(2),
    using({ box: `<p>${SCRIPT}</p>` }),
  ),
  'their attributes and conditions are evaluated': gives(
    '<Box /><Box />',
    '<style nonce="n"></style><script nonce="n"></script>',
    using(
      { box: '<style :nonce="nonce"></style><script :nonce="nonce"></script><script @if="0">a</script>' },
      { data: { nonce: 'n' } },
    ),
  ),
  'a script with other values is another script': gives(
    '<Box @for="n in 1, 2, 1" :n="n" />',
    '<script type="application/json">1</script><script type="application/json">2</script>',
    using({ box: '<script type="application/json" @json="n"></script>' }),
  ),
  ...Object.fromEntries(
    ['<head><link :id="n"></head>', '<style :id="n"></style>', '<script :id="n"></script>'].map((box) => [
      `${box} counts towards the output limit`,
      fails(
        '<Box @for="n in range(99)" :n="n" />',
        ['LIMIT_EXCEEDED', '1:17'],
        using({ box }, { options: { limits: { output: 200 } } }),
      ),
    ]),
  ),
};
