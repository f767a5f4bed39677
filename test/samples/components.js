import { fails, gives, using } from '../support/samples.js';

const badge = using({ badge: '<python> Props = { label: "new" } </python>\n<b class="badge">{{ label }}</b>\n' });

export default {
  'names come from paths': gives(
    '<Site.TopBar /><site.top-bar /><PriceTag /><price-tag /><FAqItem />',
    'aabbc',
    using({ 'site/top-bar': 'a', price_tag: 'b', FAq_item: 'c' }),
  ),
  'a standard element is never a component': gives(
    '<footer><Footer /><Img>a</Img><Style><b>c</b></Style></footer>',
    '<footer>f(a)[<b>c</b>]</footer>',
    using({ footer: 'f', img: '(<Slot />)', style: '[<Slot />]' }),
  ),
  'a name from MathML is a component outside a formula': gives(
    '<card /><math><card/></math>',
    'c<math><card/></math>',
    using({ card: 'c' }),
  ),
  'a missing component with a name from MathML': fails('<List />', ['UNKNOWN_COMPONENT', '1:1', '<List>']),
  'a misspelt name': fails('<hr>\n<Bagde />', ['UNKNOWN_COMPONENT', '2:1', '<Bagde>', 'Did you mean <Badge>?'], badge),
  'a name without its directory': fails(
    '<Crumbs />',
    ['UNKNOWN_COMPONENT', '1:1', '<Site.Crumbs>'],
    using({ 'site/crumbs': '' }),
  ),
  'several roots': gives(
    '<dl><Pair /></dl>',
    '<dl><dt>a</dt><dd>b</dd></dl>',
    using({ pair: '<>\n<dt>a</dt><dd>b</dd>\n<>' }),
  ),
  'the lines around the markup are dropped': gives('(<Badge />)', '(<b class="badge">new</b>)', badge),
  'conditions and loops': gives(
    '<Say @if="0" /><Say @else @for="n in 1, 2" :what="n" />',
    '12',
    using({ say: '{{ what }}' }),
  ),
  'a component sees exposed variables, but not its caller': gives(
    '<python>own = 1</python><Spy @for="n in [2]" />',
    'a|b||',
    using(
      { spy: '{{ local }}|{{ site }}|{{ own }}|{{ n }}' },
      { data: { local: 'a' }, options: { globals: { site: 'b' } } },
    ),
  ),
  'a component that waits': gives(
    '[<Late :n="later" />]',
    '[1]',
    using({ late: '{{ await n }}' }, { data: { later: Promise.resolve(1) } }),
  ),
  recursion: gives(
    '<Nest :levels="2" />',
    '(2(1(0)))',
    using({ nest: '({{ levels }}<Nest @if="levels" :levels="levels - 1" />)' }),
  ),
  'recursion without end': fails(
    '<Echo />',
    ['LIMIT_EXCEEDED', 'echo.phml:1:4', '<Echo>'],
    using({ echo: '<b><Echo /></b>' }),
  ),
  'an error names the chain of templates': fails(
    '<hr><Broken />',
    ['PYTHON_EXCEPTION', 'broken.phml:2:4', 'KeyError', 'page.phml:1:5'],
    using({ broken: '<hr>\n{{ {}["a"] }}' }),
  ),

  'each way to pass a prop': gives(
    '<Show /><Show v="x &lt; y" /><Show :v="[1]" /><Show v="{{ 1 }}{{ s }}" /><Show v /><Show :v="None" />',
    "0;'x &lt; y';[1];'1&amp;';True;None;",
    using({ show: '<python>Props = {"v": 0}</python>{{ repr(v) }};' }, { data: { s: '&' } }),
  ),
  'props are bound for the code after Props': gives(
    '<Peak :day-totals="[3, 8]" />',
    'None 8',
    using({
      peak: '<python>\nearly = day_totals\nProps = {"day_totals": []}\ntop = max(day_totals)\n</python>{{ repr(early) }} {top}',
    }),
  ),
  'a default is fresh each time': gives(
    '<Tally /><Tally />',
    '[0][0]',
    using({ tally: '<python>\nProps = {"marks": []}\nmarks += [0]\n</python>{marks}' }),
  ),
  'a default wins over an exposed variable': gives('<Badge />', '<b class="badge">new</b>', {
    ...badge,
    data: { label: 'local' },
  }),
  'with no Props, what is read is a prop': gives(
    '<Chip text="a" lang="en" />',
    '<i lang="en">a</i>',
    using({ chip: '<i>{{ text }}</i>' }),
  ),
  'props from a spread': gives(
    `<Chip @attrs="{'full-name': 'a', 'id': 'b'}" />`,
    '<i id="b">a</i>',
    using({ chip: '<i>{{ full_name }}</i>' }),
  ),
  'a prop is data, whatever its name': gives(
    '<Quote cite="Who? {{ s }}" online="{{ s }}" />',
    'Who? a b|a b',
    using({ quote: '{{ cite }}|{{ online }}' }, { data: { s: 'a b' } }),
  ),
  'computed Props': fails(
    '<Odd />',
    ['INVALID_PROPS', 'odd.phml:1:17'],
    using({ odd: '<python>Props = dict(a=1)</python>' }),
  ),
  'Props twice': fails(
    '<Odd />',
    ['INVALID_PROPS', 'odd.phml:2:1'],
    using({ odd: '<python>Props = {}\nProps = {}</python>' }),
  ),

  'attributes fall through': gives(
    '<Badge class="big" @click="hide()" hidden />',
    '<b class="badge big" @click="hide()" hidden>new</b>',
    badge,
  ),
  'attributes fall through a component at the root': gives(
    '<Outer id="a" class="b" />',
    '<i class="d c b" id="a"></i>',
    using({ outer: '<Inner class="c" />', inner: '<i class="d"></i>' }),
  ),
  'attributes fall through to the branch that is taken': gives(
    '<Either id="a" />',
    '<i id="a"></i>',
    using({ either: '<b @if="0"></b>\n<i @else></i>' }),
  ),
  'attributes do not fall through to one of several roots': gives(
    '<Two id="a" /><Spaced id="a" />',
    '<b></b><i></i>\u00a0<b></b>',
    using({ two: '<b></b><i></i>', spaced: '\u00a0<b></b>' }),
  ),
  'reading attrs stops the fall': gives(
    '<Search name="term" />',
    '<form><input name="term"></form>',
    using({ search: '<form><input @attrs="attrs"></form>' }),
  ),
};
