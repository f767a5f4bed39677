// What a comparison with CPython cannot show: refusals, limits, JavaScript's values, and whose module a name is.
import { Engine } from 'phml';
import { loadPyodide } from 'pyodide';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadModule } from '../support/precompiled.js';
import { outcome } from '../support/python.js';
import { directoryWith, failureOf } from '../support/views.js';

const IMPORTS = 'import base64, calendar, hashlib, os, pathlib, pprint, types, unicodedata, uuid';

let pyodide;
beforeAll(async () => {
  pyodide = await loadPyodide();
});

describe('what is left out', () => {
  test.for([
    'calendar.TextCalendar()',
    'calendar.HTMLCalendar()',
    'hashlib.sha256()',
    'hashlib.blake2b()',
    'pathlib.Path("a")',
    'pathlib.PurePath("a")',
    'pathlib.Path("a").parents',
    'pprint.PrettyPrinter()',
    'uuid.uuid4()',
  ])('no attribute of %s is an AttributeError', async (made) => {
    const names = pyodide.runPython(`${IMPORTS}\n" ".join(n for n in dir(${made}) if n[0] != "_")`).split(' ');
    const engine = new Engine();
    const template = `<python>${IMPORTS}</python>{{ hasattr(${made}, name) }}`;
    for (const name of names) {
      const answer = await engine.renderString(template, { name }).catch(({ code }) => code);
      expect(['True', 'UNSUPPORTED_PYTHON'], name).toContain(answer);
    }
  });

  test.for([
    ['os.environ', "has no member 'environ'"],
    ['os.path.exists("a")', "has no member 'exists'"],
    ['os.path.basename(b"a")', 'a path as bytes'],
    ['os.path.relpath("/a")', 'working directory'],
    ['os.path.relpath("a", "..")', 'working directory'],
    ['os.path.commonprefix([["a"]])', 'of lists'],
    ['pathlib.Path("a").read_text()', '`Path.read_text`: a path is only a name'],
    ['pathlib.Path.cwd()', '`Path.cwd`'],
    ['pathlib.Path("a").match("[z-a]")', 'backward range'],
    ['type("Own", (pathlib.Path,), {})', 'a subclass of'],
    ['type("Own", (uuid.UUID,), {})', 'a subclass of UUID'],
    ['uuid.UUID(fields=(0, 0, 0, 0, 0, 0))', '`fields`'],
    ['hashlib.new("shake_128")', "the hash 'shake_128'"],
    ['hashlib.blake2b(fanout=2)', '`fanout`'],
    ['calendar.setfirstweekday(6)', 'write calendar.Calendar(calendar.SUNDAY)'],
    ['unicodedata.name("a")', "has no member 'name'"],
  ])('%s passes by `except`', async ([expression, reason]) => {
    const code = `${IMPORTS}\ntry:\n    ${expression}\nexcept BaseException:\n    pass\n0`;
    expect(await failureOf(() => outcome(code))).toMatchObject({
      code: 'UNSUPPORTED_PYTHON',
      message: expect.stringContaining(reason),
      line: 4,
    });
  });
});

test.for([
  'calendar.month(2024, 2, n)',
  'calendar.month(2024, 2, 2, n)',
  'calendar.weekheader(n)',
  'base64.b64encode(b"x" * 9000)',
  'base64.b16encode(b"x" * 6000)',
  'base64.b64decode(long)',
  'unicodedata.normalize("NFKD", "\\ufdfa" * 1000)',
  'unicodedata.normalize("NFD", "\\u0301\\u0316" * 100)',
  'os.path.join(long, long)',
  'os.path.normpath(long)',
  'pathlib.Path(long)',
  'pathlib.Path("a" * 6000).with_suffix("." + "b" * 6000)',
  'pathlib.Path("." * 2000 + "a" + "." * 2000).suffixes',
  'list(pathlib.Path("a/" * 1000).parents)',
  'pathlib.Path("a" * 5000).match("*" + "a" * 100 + "b")',
  'pprint.pformat([1, 2], indent=n, width=1)',
  'pprint.pformat([[long] * 9] * 9, width=n)',
  'pprint.pformat({"k" * 5000: list(range(9))})',
])('%s meets limits.size', async (expression) => {
  const engine = new Engine({ limits: { size: 10_000 } });
  const locals = { n: 2 ** 31 - 1, long: 'abc/'.repeat(5000) };
  const { code } = await failureOf(() => outcome(`${IMPORTS}\nlen(${expression})`, locals, engine));
  expect(code).toBe('LIMIT_EXCEEDED');
});

test.for([
  ['calendar.month_name[1] = "x"', 'calendar.month_name[1]'],
  ['calendar.mdays[1] = 0', 'calendar.mdays[1]'],
  ['calendar.MONDAY.note = 1', 'hasattr(calendar.MONDAY, "note")'],
  ['calendar.Day.note = 1', 'hasattr(calendar.Day, "note")'],
  ['calendar.HTMLCalendar.cssclasses.pop()', 'calendar.HTMLCalendar().cssclasses'],
  ['calendar.HTMLCalendar().cssclasses.pop()', 'calendar.HTMLCalendar().cssclasses'],
  ['calendar.HTMLCalendar.cssclass_month = "x"', 'calendar.HTMLCalendar.cssclass_month'],
  ['calendar.monthcalendar(2024, 2)[0].clear()', 'calendar.monthcalendar(2024, 2)[0]'],
  ['types.SimpleNamespace.note = 1', 'hasattr(types.SimpleNamespace(), "note")'],
  ['uuid.NIL.bytes.fill(1)', 'uuid.NIL.bytes'],
  ['os.path.sep = "x"', 'os.path.sep'],
  ['Intl.NumberFormat = None', 'Intl.NumberFormat'],
])('%s does not reach the next render', async ([change, reading]) => {
  const read = () => outcome(`${IMPORTS}\n${reading}`);
  const before = await read();
  await outcome(`${IMPORTS}\n${change}\n0`).catch(() => 'refused');
  expect(before).not.toMatch(/^raises/);
  expect(await read()).toBe(before);
});

test("they take JavaScript's values, and give it plain ones", async () => {
  const locals = {
    file: Buffer.from('tea'),
    user: { name: 'Ada', roles: new Set(['admin']), seen: new Map([[1, undefined]]) },
    show: (...values) => JSON.stringify(values),
  };
  const of = (expression) => outcome(`${IMPORTS}\n${expression}`, locals);
  expect(await of('base64.b64encode(file), hashlib.md5(file).hexdigest()[:6]')).toBe("(b'dGVh', '7239ea')");
  expect(await of('pprint.pformat(user, width=30).splitlines()')).toBe(
    `["{'name': 'Ada',", " 'roles': {'admin'},", " 'seen': {1: None}}"]`,
  );
  expect(await of('types.SimpleNamespace(**user).name')).toBe("'Ada'");
  expect(await of('show(uuid.NIL, pathlib.Path("a") / "b", calendar.MAY, types.SimpleNamespace(a=1))')).toBe(
    `'["00000000-0000-0000-0000-000000000000","a/b",5,{"a":1}]'`,
  );
});

describe.for(['from files', 'precompiled'])('whose module a name is, %s', (origin) => {
  function engineFor(files, options) {
    const engine = new Engine({ views: directoryWith(files), ...options });
    return origin === 'precompiled' ? new Engine({ precompiled: loadModule(engine.precompile()), ...options }) : engine;
  }
  const render = (python, shown, files, options) =>
    engineFor({ 'page.phml': `<python>${python}</python>{{ ${shown} }}`, ...files }, options).render('page');

  test("phml's own", async () => {
    expect(await render('import os', 'os.path.basename("a/b")')).toBe('b');
  });

  test("CPython's, with the cpython option", async () => {
    const python = `${IMPORTS}, decimal, statistics\nfrom os.path import exists\nfrom binascii import crc32`;
    const modules = `${IMPORTS.slice('import '.length)}, os.path, decimal, statistics`;
    const shown = `all(hasattr(m, "__spec__") for m in (${modules})), pathlib.Path("/").exists(), exists("/"), crc32(b"")`;
    expect(await render(python, shown, {}, { cpython: pyodide })).toBe('(True, True, True, 0)');
  });

  test("the app's file, or its `modules` option", async () => {
    const [files, modules] = [{ 'calendar.py': 'own = 1', 'os/__init__.py': 'path = 2' }, { uuid: { v4: () => 3 } }];
    expect(await render('import calendar, os, uuid', 'calendar.own, os.path, uuid.v4()', files, { modules })).toBe(
      '(1, 2, 3)',
    );
  });

  const directories = {
    'types/user.py': 'from .roles import ADMIN\nname = ADMIN',
    'types/roles.py': 'ADMIN = 1',
    'calendar/month.py': 'from . import week\nweeks = week.DAYS - 5',
    'calendar/week.py': 'DAYS = 7',
    'calendar/weekday/page.phml': '',
    'os/path/page.phml': '',
    'uuid/deep/down.py': 'n = 4',
  };

  test.for([
    ['from types.user import name', 'name', '1'],
    ['from types import user', 'user.name', '1'],
    ['import types.user', 'types.user.name, types.SimpleNamespace(a=2).a', '(1, 2)'],
    ['from calendar import month, isleap', 'month.weeks, isleap(2024)', '(2, True)'],
    ['import calendar.month', 'calendar.month.weeks', '2'],
    ['from .calendar import month', 'month.weeks', '2'],
    ['import os.path', 'os.path.basename("a/b")', 'b'],
    ['from uuid.deep.down import n', 'n', '4'],
    ['from calendar import weekday', 'weekday(2024, 1, 2)', '1'],
  ])('both, beside a directory with no __init__.py: %s', async ([python, shown, expected]) => {
    expect(await render(python, shown, directories)).toBe(expected);
  });

  test('a directory is only shared with the files that can see it', async () => {
    const engine = engineFor({
      ...directories,
      'page.phml': '<python>from calendar import month</python>{{ month.weeks }}',
      'other/page.phml': '<python>from calendar import month</python>{{ month(2024, 2).split()[0] }}',
    });
    expect([await engine.render('page'), await engine.render('other/page')]).toEqual(['2', 'February']);
  });
});

test('Intl formats every digit of a Decimal', async () => {
  const code = 'from decimal import Decimal\nIntl.NumberFormat("en").format(Decimal("12345678901234567890.12"))';
  expect(await outcome(code, {}, new Engine({ cpython: pyodide }))).toBe("'12,345,678,901,234,567,890.12'");
});
