import { expect } from 'vitest';
import { first, gives } from '../support/samples.js';
import { components } from '../support/views.js';

const refusesUrl = (template, u, more) => gives(template, '<a href="about:invalid"></a>', { data: { u }, ...more });

export default {
  'a bound URL': refusesUrl('<a :href="u"></a>', 'javascript:run()'),
  'a scheme in disguise': refusesUrl('<a href="{{ u }}"></a>', '\u0002 jAvas\ncr\tipt:run()'),
  'a scheme in pieces': refusesUrl('<a href="{{ u.a }}s{{ u.b }}"></a>', { a: 'vb', b: 'cript:run()' }),
  'a data URL': refusesUrl('<a :href="u"></a>', 'data:image/svg+xml,<svg/>'),
  'a URL object': refusesUrl('<a :href="u"></a>', new URL('javascript:run()')),
  "a value in the author's javascript: URL": refusesUrl('<a href="javascript:run({{ u }})"></a>', 1),
  'a URL in a spread': gives('<a @attrs="u"></a>', '<a Href="about:invalid"></a>', {
    data: { u: { Href: 'javascript:run()' } },
  }),
  'a URL that falls through': refusesUrl('<Go :href="u" />', 'javascript:run()', {
    files: components({ go: '<a></a>' }),
  }),
  'a URL in a prop': refusesUrl('<Go href="{{ u }}" />', 'javascript:run()', {
    files: components({ go: '<a :href="href"></a>' }),
  }),
  'every URL attribute': {
    template:
      '<a :src="u" :action="u" :formaction="u" srcset="a.png 1x, {{ u }} 2x" :xlink:href="u" :poster="u" :data="u" :cite="u"></a>',
    data: { u: 'javascript:run()' },
    check: (html) => expect(Object.values(first(html, 'a').attributes)).toEqual(Array(8).fill('about:invalid')),
  },
  'an animated link': gives('<svg><set :to="u" /></svg>', '<svg><set to="about:invalid" /></svg>', {
    data: { u: 'javascript:run()' },
  }),
  'harmless URLs': gives(
    '<a @for="u in us" :href="u"></a>',
    '<a href="sms:1"></a><a href="?a=javascript:&amp;b"></a><a href="app://a"></a><a href="data:image/png;base64,AA"></a>',
    { data: { us: ['sms:1', '?a=javascript:&b', 'app://a', 'data:image/png;base64,AA'] } },
  ),
  'trusted URLs': gives(
    '<a href="javascript:;"></a><a :href="safe(u)"></a><Go href="javascript:;" />',
    '<a href="javascript:;"></a>'.repeat(3),
    { data: { u: 'javascript:;' }, files: components({ go: '<a :href="href"></a>' }) },
  ),
  'a query and a fragment': gives(
    '<a href="/{{ v }}?k={{ v }}#{{ v }}"></a>',
    '<a href="/x =&amp;?k=x%20%3D%26#x%20%3D%26"></a>',
    { data: { v: 'x =&' } },
  ),
};
