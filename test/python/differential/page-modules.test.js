import fc from 'fast-check';
import { describe, test } from 'vitest';
import { againstCPython } from './agrees.js';
import { bool, code, listed, oneOf, optional, smallInt, text } from './sources.js';

const agree = againstCPython();

const spelt = (units, maxLength) =>
  fc.array(oneOf(...units), { maxLength, size: 'max' }).map((parts) => JSON.stringify(parts.join('')));
const bytes = (maxLength) => fc.uint8Array({ maxLength, size: 'max' }).map((values) => `bytes([${values.join(', ')}])`);
const between = (min, max) => fc.integer({ min, max });

describe('calendar', () => {
  const year = fc.oneof(between(1890, 2110), oneOf(-401, 0, 1, 9999, 10_000, '10 ** 20'));
  const month = code`${year}, ${between(0, 13)}`;
  const made = (type) => code`import calendar\ncalendar.${type}(${between(-1, 8)})`;

  test('numbers', () =>
    agree(
      code`import calendar\ncalendar.${fc.oneof(
        code`${oneOf('monthrange', 'monthcalendar')}(${month})`,
        code`weekday(${month}, ${between(0, 32)})`,
        code`isleap(${year})`,
        code`leapdays(${year}, ${year})`,
        code`timegm((${between(1, 9999)}, ${between(1, 12)}, ${smallInt}, ${smallInt}, ${smallInt}, ${smallInt}))`,
      )}`,
      80,
    ));

  test('grids', () => {
    const kind = oneOf('days', 'days2', 'days3', 'days4');
    const dated = code`${between(1, 9999)}, ${between(1, 12)}`;
    const grid = fc.oneof(code`itermonth${kind}(${month})`, code`monthdatescalendar(${dated})`);
    return agree(code`import calendar\nlist(calendar.Calendar(${between(-1, 8)}).${grid})`, 60);
  });

  test('text and HTML', () =>
    agree(
      fc.oneof(
        code`${made(oneOf('TextCalendar'))}.formatmonth(${month}, ${between(0, 11)}, ${between(0, 2)})`,
        code`${made(oneOf('HTMLCalendar'))}.formatmonth(${month}, ${bool})`,
      ),
      40,
    ));
});

test('hashlib', () => {
  const name = oneOf(...'md5 sha1 sha224 sha256 sha384 sha512 sha3_224 sha3_256 sha3_384 sha3_512'.split(' '));
  const blake = code`${oneOf('blake2b', 'blake2s')}(${bytes(70)}, digest_size=${between(1, 33)}, key=${bytes(33)}, salt=${bytes(9)}, person=${bytes(9)})`;
  const made = fc.oneof(code`${name}(${bytes(150)})`, blake);
  return agree(
    code`import hashlib\nh = hashlib.${made}\nh.update(${bytes(70)})\nh.hexdigest(), h.name, h.block_size`,
    60,
  );
});

describe('base64', () => {
  test('encoding, and back', () => {
    const codec = oneOf('b64', 'urlsafe_b64', 'b32', 'b16');
    return agree(
      fc
        .tuple(codec, bytes(40))
        .map(([name, data]) => `import base64\ne = base64.${name}encode(${data})\ne, base64.${name}decode(e)`),
      60,
    );
  });

  test('decoding what may be malformed', () =>
    agree(
      code`import base64\nbase64.${fc.oneof(
        code`b64decode(${spelt(['Q', 'QU', 'w', '=', '=', '+', '-', '\n'], 8)}, ${oneOf('None', '"-_"', '"Q="')}, ${bool})`,
        code`b32decode(${fc.array(oneOf(...'MMMMZZ7a01=='), { minLength: 8, maxLength: 8 }).map((units) => `"${units.join('')}"`)}, ${bool}, ${oneOf('None', '"I"')})`,
        code`b32decode("MZXW6YTB"[:${between(0, 8)}].ljust(${oneOf(8, 9, 16)}, "="))`,
        code`b16decode(${spelt('0Ffg', 4)}, ${bool})`,
      )}`,
      200,
    ));
});

test('uuid', () => {
  const bits = fc.bigUint64Array({ minLength: 2, maxLength: 2 }).map(([high, low]) => (high << 64n) | low);
  const made = fc.oneof(
    code`UUID(int=${bits}${optional(code`, version=${between(0, 9)}`)})`,
    code`UUID(${oneOf('""', '"urn:uuid:"', '"{-"', '"0"')} + f"{${bits}:032${oneOf('x', 'X')}}")`,
    code`${oneOf('uuid3', 'uuid5')}(NAMESPACE_${oneOf('DNS', 'URL', 'OID', 'X500')}, ${text(8)})`,
  );
  return agree(code`from uuid import *\nu = ${made}\nu, u.version, u.variant, u.bytes, u.int, u < NAMESPACE_DNS`, 60);
});

describe('unicodedata', () => {
  test('normal forms', () => {
    const form = oneOf('"NFC"', '"NFD"', '"NFKC"', '"NFKD"');
    const marked = spelt([...'aeéÅﬁ²한😀', '\u0301', '\u0327', '\u212b', '\u1112', '\u1161', '\ud800'], 6);
    return agree(code`import unicodedata\nunicodedata.${oneOf('normalize', 'is_normalized')}(${form}, ${marked})`, 60);
  });

  // Node may have a later Unicode. These blocks are full, so it adds nothing to them, but 17.0 gives U+0295 a new category.
  test.for([
    '0, 0x370',
    '0x591, 0x5c8',
    '0x610, 0x700',
    '0x900, 0x980',
    '0xf71, 0xf88',
    '0x1dc0, 0x1e10',
    '0x3020, 0x3040',
  ])('the category and the combining class of range(%s)', (range) =>
    agree(
      oneOf(
        `from unicodedata import *\n[(category(chr(c)), combining(chr(c))) for c in range(${range}) if c != 0x295]`,
      ),
      1,
    ),
  );
});

describe('paths', () => {
  const path = spelt(['/', '/', '.', '..', 'a', 'b', '.txt', '-', '😀', '😁'], 7);

  test('os.path', () =>
    agree(
      code`import os\nos.path.${fc.oneof(
        code`${oneOf('basename', 'dirname', 'split', 'splitext', 'normpath', 'isabs')}(${path})`,
        code`join(${path}, ${listed(path, 3)})`,
        code`${oneOf('commonpath', 'commonprefix')}([${listed(path, 3)}])`,
        code`relpath("/" + ${path}, "/" + ${path})`,
      )}`,
      200,
    ));

  const made = code`${oneOf('Path', 'PurePath')}(${listed(path, 2)})`;

  test('the parts of a Path', () =>
    agree(
      code`from pathlib import *\np = ${made}\np, p.parts, p.root, p.name, p.stem, p.suffix, p.suffixes, p.parent, list(p.parents)`,
      100,
    ));

  test('the methods of a Path', () => {
    const glob = spelt(['*', '*', '?', '/', 'a', 'A', '.txt', '[ab]', '[!a]', '[a-c]', '[', ']', '[]]', '[!]'], 4);
    return agree(
      code`from pathlib import *\n${made}${fc.oneof(
        code`.${oneOf('with_name', 'with_stem', 'with_suffix', 'is_relative_to', 'joinpath')}(${path})`,
        code`.relative_to(${path}, walk_up=${bool})`,
        code`.match(${glob}, case_sensitive=${oneOf('None', 'False')})`,
        code` ${oneOf('/', '==', '<', '>=')} ${made}`,
      )}`,
      250,
    );
  });
});

test('pprint', () => {
  const words = spelt(['tea', 'for', 'two', ' ', ' ', '\n', "'", '😀'], 14);
  const key = fc.oneof(smallInt, spelt('abc', 3), oneOf('None', '1.5'));
  const { value } = fc.letrec((tie) => {
    const items = listed(tie('value'), 4);
    const entries = listed(code`${key}: ${tie('value')}`, 4);
    const container = fc.oneof(
      code`[${items}]`,
      code`(${items})`,
      code`{${entries}}`,
      code`${oneOf('set', 'frozenset', 'Counter')}([${listed(between(0, 7), 6)}])`,
      code`${oneOf('OrderedDict(', 'defaultdict(list, ', 'ChainMap({}, ', 'UserDict(')}{${entries}})`,
      code`deque([${items}], ${oneOf('None', 9)})`,
      code`${oneOf('SimpleNamespace', 'Pair')}(left=${tie('value')}, right=${tie('value')})`,
    );
    const leaf = fc.oneof(between(0, 10 ** 6), words, code`${words}.encode()`);
    return { value: fc.oneof({ maxDepth: 3 }, leaf, { arbitrary: container, weight: 3 }) };
  });
  const setup = `from collections import *
from dataclasses import make_dataclass
from pprint import pformat
from types import SimpleNamespace
Pair = make_dataclass("Pair", ["left", "right"])`;
  const style = code`${between(0, 4)}, ${between(1, 60)}, ${oneOf('None', 'None', 1, 2)}, compact=${bool}, sort_dicts=${bool}, underscore_numbers=${bool}`;
  return agree(code`${oneOf(setup)}\npformat(${value}, ${style})`, 150);
});
