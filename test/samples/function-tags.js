import { fails, gives } from '../support/samples.js';

const UI = `from pyml import pysx, component
import asyncio
@component
def Card(props): return pysx!(div { title: py { getattr(props, "title", None) } props.children })
@component
def Link(props): return pysx!(a { href: props.href, onclick: py { getattr(props, "onclick", None) } props.children })
@component
def Show(props): return repr(vars(props))
@component
async def Slow(props):
    await asyncio.sleep(0)
    return pysx!(b { props.children })
`;

const IMPORT = '<python>from ui import Card, Link, Show, Slow</python>';
const using = (files, more) => ({ files: { 'ui.pyxp': UI, ...files }, ...more });
const shows = (markup, output, files, more) => gives(IMPORT + markup, output, using(files, more));
const refuses = (markup, code, place, words, files) =>
  fails(`${IMPORT}\n${markup}`, [code, place, words], using(files));

export default {
  'attributes are props, and content is children': shows(
    '<Card title="a {{ v }}"><i @for="n in [1, 2]">{{ v }}</i></Card>',
    '<div title="a &lt;"><i>&lt;</i><i>&lt;</i></div>',
    {},
    { data: { v: '<' } },
  ),
  'each kind of attribute': shows(
    `<Show user-name="a" bare :n="[1]" @attrs="{'z': None}" />`,
    "{'user_name': 'a', 'bare': True, 'n': [1], 'z': None, 'children': ''}",
  ),
  'a function takes over the name of an element, even a void one': shows(
    '<Link href="javascript:;" onclick="go({{ v }})">a</Link><Link :href="v" /><link>',
    '<a href="javascript:;" onclick="go(&quot;javascript:x&quot;)">a</a><a href="about:invalid"></a><link>',
    {},
    { data: { v: 'javascript:x' } },
  ),
  'even before its import': gives(`<Link href="/">a</Link>${IMPORT}`, '<a href="/">a</a>', using()),
  'a plain variable does not': gives('<python>Title = "a"</python><Title>{{ Title }}</Title>', '<Title>a</Title>'),
  'tags nest, and take directives': shows(
    '<Card @if="False" /><Card @else><Card @for="n in [1, 2]">{{ n }}</Card></Card>',
    '<div><div>1</div><div>2</div></div>',
  ),
  'through its module': gives('<ui.Card>a</ui.Card><python>import ui</python>', '<div>a</div>', using()),
  'through import *': gives(
    '<python>from ui import *</python><Card /><Link href="/" />',
    '<div></div><a href="/"></a>',
    using(),
  ),
  'named in any script': gives('<python>from ui import Card as Écran</python><Écran />', '<div></div>', using()),
  'chosen by a variable': shows('<Tag @for="Tag in [Card, Slow]">a</Tag>', '<div>a</div><b>a</b>'),
  'defined in the view': gives(
    '<python>\nfrom pyml import *\n@component\ndef Button(props: Props): return pysx!(b { props.children n })\nn = 1\n</python><Button>a</Button>',
    '<b>a1</b>',
    { options: { strict: true } },
  ),
  'in a layout, around its slot': gives('<p>{{ await v }}</p>', '<div><p>1</p></div>', {
    ...using({ 'layout.phml': `${IMPORT}<Card><Slot /></Card>` }),
    data: { v: Promise.resolve(1) },
  }),
  "as a component's root, and in a fill": shows(
    '<Box title="t"><Slow>a</Slow></Box>',
    '<div title="t"><b>a</b></div>',
    {
      'components/box.phml': '<python>from ..ui import Card</python><Card><Slot /></Card>',
    },
  ),
  'components in its content keep their styles': shows(
    '<html><head></head><body><Card><Dot /></Card></body></html>',
    '<!DOCTYPE html><html><head><style>i {}</style></head><body><div><i></i></div></body></html>',
    { 'components/dot.phml': '<style>i {}</style><i></i>' },
  ),
  'compress leaves its content alone': shows(
    '<Card>a   b</Card>   c',
    '<div>a   b</div> c',
    {},
    { options: { compress: true } },
  ),
  'as a fragment': shows('<hr><Card id="a">b</Card>', '<div>b</div>', {}, { renderOptions: { fragment: 'a' } }),
  'a fragment in its content': shows(
    '<Card><p id="a">b</p></Card>',
    '<p id="a">b</p>',
    {},
    { renderOptions: { fragment: 'a' } },
  ),

  'a prop that was not passed': refuses('<Link />', 'PYTHON_EXCEPTION', 'ui.pyxp:6:47', 'page.phml:2:1'),
  'a component file of the same name': refuses('<Card />', 'DUPLICATE_COMPONENT', '2:1', '`as`', {
    'components/card.phml': 'file',
  }),
  'the same, through import *': fails(
    '<python>from ui import *</python>\n<Card />',
    ['DUPLICATE_COMPONENT', '2:1'],
    using({ 'components/card.phml': 'file' }),
  ),
  'a class may share its name with a component file': gives('<python>\nclass Card: pass\n</python><Card />', 'file', {
    files: { 'components/card.phml': 'file' },
  }),
  'a file with the name of a stand-in module': gives('<python>from calendar import *</python><Grid />', 'x', {
    files: { 'calendar.py': 'from pyml import component\n@component\ndef Grid(): return "x"' },
  }),
  'a function that is not marked': fails('<python>\ndef Card(props): pass\n</python><Card />', [
    'UNKNOWN_COMPONENT',
    '3:10',
    '@component',
  ]),
  '@let': refuses('<Card @let="a" />', 'INVALID_DIRECTIVE', '2:7', 'function'),
  'a document as content': refuses('<Card><html></html></Card>', 'INVALID_SLOT', '2:1', '<html>'),
  'children twice': refuses('<Card children="a">b</Card>', 'PYTHON_EXCEPTION', '2:1', 'both'),
};
