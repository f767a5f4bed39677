import { arrives, fails, first, gives } from '../support/samples.js';
import { components } from '../support/views.js';

export default {
  text: gives('{{ v }}', '&lt;i&gt;"&amp;amp;{{ 2 }}&#13;', { data: { v: '<i>"&amp;{{ 2 }}\r' } }),
  title: arrives('<title>{{ v }}</title>', (html) => first(html, 'title').text),
  textarea: arrives('<textarea>{{ v }}</textarea>', (html) => first(html, 'textarea').text),
  'pre, through a slot': arrives('<Code>{{ v }}</Code>', (html) => first(html, 'pre').text, {
    files: components({ code: '<pre><Slot /></pre>' }),
  }),
  'a bound attribute': arrives('<a :title="v"></a>', (html) => first(html, 'a').attributes.title),
  'a single-quoted attribute': arrives("<a title='{{ v }}'></a>", (html) => first(html, 'a').attributes.title),
  'an unquoted attribute': arrives('<a title={{v}}></a>', (html) => first(html, 'a').attributes.title),
  'a value cannot finish a tag or a reference': gives(
    '<{{ "b" }}>&{{ "lt;" }}<title></tit{{ "le " }}</title>',
    '&lt;b>&amp;lt;<title>&lt;/title </title>',
  ),
  safe: gives('<p :title="safe(v)">{{ safe(v) }}</p>', '<p title="&lt;hr&gt;"><hr></p>', { data: { v: '<hr>' } }),
  'what is made from safe HTML is text': gives(
    '{{ safe("<") + "a" }}{{ safe("<{}").format("b") }}{{ type(safe(""))("<c") }}',
    '&lt;a&lt;b&lt;c',
  ),
  'data cannot pose as safe HTML': gives('{{ v }}', "{'html': '&lt;hr&gt;', '__html__': '&lt;hr&gt;'}", {
    data: { v: { html: '<hr>', __html__: '<hr>' } },
  }),

  'a key that is no attribute name': fails('<a @attrs="v"></a>', ['UNSAFE_VALUE', '1:12', 'attribute name'], {
    data: { v: { 'id onfocus': 1 } },
  }),

  "JavaScript's globals are not names": gives(
    '{{ [globalThis, process, require, constructor, valueOf] }}',
    '[None, None, None, None, None]',
  ),
  'no attribute reaches a prototype': gives(
    '{{ [o.constructor, o.get("__proto__"), "valueOf" in o] }}',
    '[None, None, False]',
    { data: { o: {} } },
  ),
  '__proto__ is a key like another': gives(
    '<python>\nseen = {}\nseen[key] = {"admin": True}\n</python>{{ list(seen) }}{{ seen.admin }}',
    "['__proto__']",
    { data: { key: '__proto__' } },
  ),
  'locals are never options': gives(
    '{{ [strict, views, layout, settings.x, absent] }}  {a}',
    "[True, '/', 'a', 1, None]  {a}",
    { data: { strict: true, views: '/', layout: 'a', settings: { x: 1 }, compress: true, singleBraces: 'always' } },
  ),
};
