import { fails, gives } from '../support/samples.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

export default {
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
