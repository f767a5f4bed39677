import { fails, gives } from '../support/samples.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

const decomposed = (text) => text.normalize('NFD');
const card = { files: { 'components/card.phml': '{{ title }}' } };
const declared = (bytes, output) =>
  gives('<python>from m import a</python>{{ a }}', output, { files: { 'm.py': latin1(bytes) } });
const noBreakAt = (position, code = 'MARKUP_SYNTAX') => [code, position, 'no-break space'];

export default {
  'a no-break space before a directive': fails('<p id="a"\u00A0@if="x">a</p>', noBreakAt('1:10')),
  'a no-break space after a directive': fails('<p @if="x"></p><p @else\u00A0></p>', noBreakAt('1:24')),
  'a no-break space after a bare value': fails('<p id=a\u00A0:title="x">a</p>', noBreakAt('1:8')),
  'a no-break space after the name of a tag': fails('<p\u00A0id="a">a</p>', noBreakAt('1:3')),
  'a no-break space before a prop': fails('<Card \u00A0title="a" />', noBreakAt('1:7'), card),
  'a no-break space in a chain': fails('<p @if="x"></p>\n \u00A0<p @else></p>', noBreakAt('2:2', 'INVALID_DIRECTIVE')),
  'a no-break space as an indent': fails('<python>\nif x:\n\u00A0a = 1</python>', noBreakAt('3:1', 'PYTHON_SYNTAX')),
  'a no-break space in plain HTML': gives(
    '<p id="a"\u00A0lang=b\u00A0c>\u00A0</p>',
    '<p id="a"\u00A0lang=b\u00A0c>\u00A0</p>',
  ),
  'a no-break space in a quoted prop': gives('<Card title="a\u00A0b" />', 'a\u00A0b', card),
  'a zero-width space before a directive': fails('<p \u200B@if="x"></p>', ['MARKUP_SYNTAX', '1:4', 'U+200B']),
  'typographic quotes around a prop': fails('<Card title=“a b” />', ['MARKUP_SYNTAX', '1:13', 'typographic'], card),
  'components in other scripts': gives('<Écran>a</Écran><карта /><卡片/> <Нет>', '[a]bc <Нет>', {
    files: {
      [decomposed('components/écran.phml')]: '[<Slot />]',
      'components/карта.phml': 'b',
      'components/卡片.phml': 'c',
    },
  }),
  'decomposed accents in names': gives(decomposed('<python>é = 1</python>{é}<Card été="2" />'), '12', {
    files: { 'components/card.phml': '{{ été }}' },
  }),
  'decomposed accents in the names of files': gives(
    '<python>from été.café import a</python>{{ a }}<Markdown src="été/é.md" /><Markdown :src="\'été/é.md\'" />',
    '1<article><p>b</p>\n</article><article><p>b</p>\n</article>',
    { files: { [decomposed('été/café.py')]: 'a = 1', [decomposed('été/é.md')]: 'b' } },
  ),
  'a capitalised extension': gives('x', '(x)', { files: { 'layout.Phml': '(<Slot />)' } }),
  'ISO-2022-JP': gives(latin1('<meta charset="iso-2022-jp">\x1b$B$"\x1b(B'), '<meta charset="utf-8">あ'),
  'a coding line after a blank one': declared('\n# coding: latin-1\na = "\xf1"', 'ñ'),
  "a coding line in Python's spelling, with CR": declared('#!python\r# coding: euc_jp\ra = "\xa4\xa2"', 'あ'),
  'UTF-8 with a byte-order mark': gives('\uFEFF<i>ñ</i>', '<i>ñ</i>'),
  'UTF-16, little-endian': gives(utf16('<i>{{ "ñ🌍" }}</i>'), '<i>ñ🌍</i>'),
  'UTF-16, big-endian': gives(utf16('<i>{{ "ñ🌍" }}</i>').swap16(), '<i>ñ🌍</i>'),
  'a component in UTF-16': gives('[<Sign />]', '[ñ]', { files: { 'components/sign.PHML': utf16('ñ\r\n') } }),
  CRLF: gives('<python>\r\n  for n in [1]:\r\n    s = """a\r\n  b"""\r\n</python>\r\n{{ s }}', '\na\nb'),
  CR: gives('<python>\ra = 1\rb = 2\r</python>{a}\r{b}', '1\n2'),
  'a declared charset': gives(latin1('<meta charset="windows-1252">\x80\xf1'), '<meta charset="utf-8">€ñ'),
  'a charset in a content type': gives(
    latin1('<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2">\xb1'),
    '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">ą',
  ),
  'a charset in an XML declaration': gives(
    latin1('<?xml version="1.0" encoding="latin1"?><a>\xf1</a>'),
    '<?xml version="1.0" encoding="UTF-8"?><a>ñ</a>',
  ),
  'valid UTF-8 wins over a declaration': gives('<meta charset=latin1>ñ', '<meta charset=utf-8>ñ'),
  'a legacy code page': fails(latin1('<i>\r\n  ma\xf1ana</i>'), ['INVALID_ENCODING', 'page.phml:2:5', 'UTF-8']),
  'a declaration in a comment': fails(latin1('<!-- <meta charset="latin1"> -->\n\xf1a'), ['INVALID_ENCODING', '2:1']),
  'an unknown charset': fails(latin1('<meta charset="elvish">\xf1'), ['INVALID_ENCODING', '1:1', 'elvish']),
  'UTF-16 with no mark': fails(Buffer.from('<i>a</i>', 'utf16le'), ['INVALID_ENCODING', '1:2', 'UTF-16']),
};
