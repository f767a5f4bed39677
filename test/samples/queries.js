import { gives, using } from '../support/samples.js';

const IMPORTS = '<python>\nimport urllib.parse\nfrom urllib.parse import urlencode\n</python>';
const data = { params: new URLSearchParams('q=green tea&page=2'), fields: { admin: 1 } };

const links = (...pairs) =>
  gives(
    IMPORTS + pairs.map(([written]) => `<a href="${written}"></a>`).join(''),
    pairs.map(([, url]) => `<a href="${url.replaceAll('&', '&amp;')}"></a>`).join(''),
    { data },
  );

export default {
  'URLSearchParams and a dict are whole queries': links(
    ['/s?{{ params }}', '/s?q=green%20tea&page=2'],
    ['/s?a=1&{{ fields }}&b=2#top', '/s?a=1&admin=1&b=2#top'],
    ["{{ '/s' }}?{{ {**fields, page: 3} }}", '/s?admin=1&page=3'],
    ['#{{ fields }}', '#admin=1'],
    ['#/route?{{ fields }}', '#/route?admin=1'],
  ),
  'a list repeats its name, None is left out, and a dict nests': links([
    "?{{ {'tag': ['a', 'b&c'], 'none': None, 'by': {'name': 'x'}, 'a=b': ''} }}",
    '?tag=a&tag=b%26c&by%5Bname%5D=x&a%3Db=',
  ]),
  'a bool is spelt as a form sends it': links(["?{{ {'open': True, 'at': [False]} }}", '?open=true&at=false']),
  'the dicts and lists in a list are numbered, and so stay apart': links(
    ["?{{ {'s': [{'by': 'a'}, {'by': 'b'}]} }}", '?s%5B0%5D%5Bby%5D=a&s%5B1%5D%5Bby%5D=b'],
    ["?{{ {'s': [[1, 2], 3]} }}", '?s%5B0%5D=1&s%5B0%5D=2&s%5B1%5D=3'],
  ),
  'urlencode() takes URLSearchParams': links(['?{{ urlencode(params) }}', '?q=green+tea&page=2']),
  'so is a direct urlencode(), which cannot end the query': links(
    ["?{{ urlencode({'q': 'a b&c'}) }}&n=1", '?q=a+b%26c&n=1'],
    ["?{{ urllib.parse.urlencode({'q': 'a#b/'}, safe='#/') }}", '?q=a%23b/'],
  ),
  'after a name, each is one value': links(
    ['?q={{ params }}', '?q=q%3Dgreen%2Btea%26page%3D2'],
    ['?q={{ fields }}', "?q=%7B'admin'%3A%201%7D"],
    ['?next=/s?{{ urlencode(fields) }}', '?next=/s?admin%3D1'],
    ['?{{ urlencode(fields) }}=1', '?admin%3D1=1'],
  ),
  'any other text is one value': links(["?{{ 'a&admin=1' }}", '?a%26admin%3D1']),
  'in srcset, and in a prop': gives(
    '<img srcset="a.png?{{ fields }} 2x, b.png?{{ fields }}"><Go href="/s?{{ fields }}" />',
    '<img srcset="a.png?admin=1 2x, b.png?admin=1"><a href="/s?admin=1"></a>',
    using({ go: '<a :href="href"></a>' }, { data }),
  ),
};
