// The decimals of real libraries, as numbers.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Big from 'big.js';
import DecimalJs from 'decimal.js';
import { build, transformSync } from 'esbuild';
import { Duration } from 'luxon';
import mongoose from 'mongoose';
import { Engine } from 'phml';
import { loadPyodide } from 'pyodide';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectWith, ROOT } from '../support/precompiled.js';
import { outcome } from '../support/python.js';

const StrictBig = Object.assign(Big(), { strict: true });

/** Prisma ships decimal.js minified, so its class has another name and identity. */
function minifiedDecimalJs() {
  const { code } = transformSync(readFileSync(join(ROOT, 'node_modules/decimal.js/decimal.js'), 'utf8'), {
    minify: true,
  });
  const module = { exports: {} };
  new Function('module', code)(module);
  return module.exports;
}
const Minified = minifiedDecimalJs();

const LIBRARIES = {
  'decimal.js': (text) => new DecimalJs(text),
  'minified decimal.js': (text) => new Minified(text),
  'big.js': (text) => new Big(text),
  'strict big.js': (text) => new StrictBig(text),
  Decimal128: (text) => mongoose.Types.Decimal128.fromString(text),
};

const localsOf = (make) => ({
  p: make('9.99'),
  same: make('9.99'),
  large: make('1234.5'),
  zero: make('0'),
  ps: ['0.2', '0.1', '0.3'].map(make),
});

const lenient = new Engine();
const show = (template, locals) => lenient.renderString(template, locals);

describe.each(Object.entries(LIBRARIES))('%s', (_, make) => {
  const locals = localsOf(make);

  test.each([
    [
      'f"{large:,.2f} {p:>7.1f} {p:.0%}", "%.1f %d %s" % (p, p, p), "{:06.1f}".format(p)',
      "('1,234.50    10.0 999%', '10.0 9 9.99', '0010.0')",
    ],
    [
      'float(p), int(p), round(p), round(p, 1), abs(-p), +p',
      "(9.99, 9, 10, Decimal('10.0'), Decimal('9.99'), Decimal('9.99'))",
    ],
    ['bool(p), bool(zero), zero or "free", blank(zero), any([zero])', "(True, False, 'free', False, False)"],
    [
      'p > 9, 10 > p, p <= 9.99, p == same, p != same, zero == 0, p == None, p == [], p == "tea"',
      '(True, True, True, True, False, True, False, False, False)',
    ],
    [
      'p == 9.99, 9.99 == p, p * 2 == 19.98, sum(ps) == 0.6, sum(ps) > 0.6, p in [1, 9.99], p == "9.990"',
      '(True, True, True, True, False, True, True)',
    ],
    ['len({p, same, p * 1}), {p: "a"}[same], {0: "b"}[zero], hash(large) == hash(1234.5)', "(1, 'a', 'b', True)"],
    ['sorted(ps), min(ps), max(*ps, 0.25), max(ps) is ps[2]', '([0.1, 0.2, 0.3], 0.1, 0.3, True)'],
    [
      '[str(x) for x in (sum(ps), ps[1] * 3, p * 1.2, 1.2 * p * 2.0, 1 - p, p / 3, p // 2, p % 2, p ** 2, 100 / (ps[0] + 0.3))]',
      "['0.6', '0.3', '11.988', '23.9760', '-8.99', '3.33', '4', '1.99', '99.8001', '200']",
    ],
    [
      'import math\nmath.floor(p), math.ceil(p), math.sqrt(zero), math.fsum(ps), math.isclose(p, 9.99)',
      '(9, 10, 0.0, 0.6, True)',
    ],
    [
      'from statistics import *\nmean(ps) == 0.2, median(ps), str(stdev(ps)), str(mean([p, 0.01, 2])), fmean([p])',
      "(True, 0.2, '0.1', '4', 9.99)",
    ],
    [
      'from decimal import *\nDecimal("0.01") + p == 10, Decimal(p) == Decimal("9.99") == p, isinstance(p, Decimal), isinstance(p, float)',
      '(True, True, True, False)',
    ],
    [
      'from decimal import *\ngetcontext().rounding = ROUND_UP\nstr(p.quantize(Decimal("0.1"), ROUND_DOWN)), f"{large:.0f}", str(round(large, 0))',
      "('9.9', '1235', '1235')",
    ],
    ['(p * 2).toFixed(1), (p * 2).toNumber(), p.is_zero()', "('20.0', 19.98, False)"],
    ['p + "€"', "raises TypeError: unsupported operand type(s) for +: 'JsDecimal' and 'str'"],
    ['p < None', "raises TypeError: '<' not supported between instances of 'JsDecimal' and 'NoneType'"],
    ['list(p)', "raises TypeError: 'JsDecimal' object is not iterable"],
    ['p / zero', "raises DivisionByZero: [<class 'decimal.DivisionByZero'>]"],
  ])('%s', async (code, expected) => {
    expect(await outcome(code, locals)).toBe(expected);
  });

  test("is a key in JavaScript's collections", async () => {
    const held = { names: { 9.99: 'a' }, byFloat: new Map([[9.99, 'b']]), prices: new Set([locals.same]) };
    const code = 'names[p], byFloat[p], p in prices, 9.99 in prices, 1 in prices';
    expect(await outcome(code, { ...locals, ...held })).toBe("('a', 'b', True, True, False)");
  });

  test('is its own copy', async () => {
    expect(await outcome('import copy\ncopy.copy(p) is p, copy.deepcopy([p])[0] is p', locals)).toBe('(True, True)');
  });

  test('prints as its library has it', async () => {
    const tiny = make('0.00000010');
    const template =
      '<python>import json</python>{{ tiny }} {{ f"{tiny}" }} {{ [tiny] }} {{ safe(json.dumps(tiny, separators=",:")) }} {{ tiny.missing is None }}';
    expect(await show(template, { tiny })).toBe(`${tiny} ${tiny} [${tiny}] ${JSON.stringify(tiny)} True`);
    expect(await show('<script @json="[tiny, tiny * 10]"></script>', { tiny })).toContain(
      `[${JSON.stringify(tiny)},"0.000001`,
    );
  });
});

test("a library's own methods and fields work, and win over Decimal's", async () => {
  const locals = { p: new DecimalJs('6.25'), big: new Big('6.25'), isOwn: (value) => value instanceof Big };
  const code =
    'p.toFixed(1), p.plus(1), p.times(p * 2), p.sqrt().isInteger(), p.e, p["s"], big.plus(p * 1), isOwn(big), isOwn(big.sqrt())';
  expect(await outcome(code, locals)).toBe("('6.3', 7.25, 78.125, False, 0, 1, 12.5, True, True)");
});

test('the libraries mix, and keep digits that a float would lose', async () => {
  const locals = {
    a: new DecimalJs('9007199254740993.01'),
    b: new Big('0.99'),
    c: LIBRARIES.Decimal128('1.50'),
    nan: new DecimalJs(NaN),
  };
  expect(await show('{{ a + b + c }} {{ c * 2 }} {{ nan == nan }} {{ float(nan) }}', locals)).toBe(
    '9007199254740995.50 3.00 False nan',
  );
});

test('the fields of a Mongoose document are numbers', async () => {
  const Line = mongoose.model('Line', new mongoose.Schema({ price: mongoose.Schema.Types.Decimal128, count: Number }));
  const lines = [new Line({ price: '19.90', count: 3 }), new Line({ price: '0.00', count: 1 })];
  const template =
    '{{ sum(line.price * line.count for line in lines) }}<b @for="line in lines">{{ line.price or "free" }}</b>';
  expect(await show(template, { lines })).toBe('59.70<b>19.90</b><b>free</b>');
});

class Money {
  toFixed = () => '0';
  toNumber = () => 0;
  toString = () => '€0.00';
}

test.each([
  ['a Duration', Duration.fromMillis(0)],
  ['a Number object', new Number(0)],
  ['a Long', mongoose.mongo.Long.fromInt(0)],
  ['an ObjectId', new mongoose.Types.ObjectId('0'.repeat(24))],
  ['a document', new (mongoose.model('Odd', new mongoose.Schema({ toFixed: Number, plus: Number })))({ toFixed: 0 })],
  ['a class that prints its currency', new Money()],
])('%s is no decimal', async (_, value) => {
  expect(await outcome('from decimal import Decimal\nisinstance(value, Decimal), bool(value)', { value })).toBe(
    '(False, True)',
  );
});

describe('with the cpython option', () => {
  let engine;
  beforeAll(async () => {
    engine = new Engine({ cpython: await loadPyodide(), strict: true });
  });

  test.each([
    [
      'str(Decimal("1.5") + p), str(p + Decimal("1.5")), str(Decimal("1.5") * (p * 2)), str(Decimal(p))',
      "('11.49', '11.49', '29.970', '9.99')",
    ],
    [
      'Decimal("9.99") == p == Decimal("9.99"), Decimal(10) > p, p in {Decimal("9.99")}, isinstance(p * 2, Decimal)',
      '(True, True, True, True)',
    ],
    ['str((p * 2).quantize(Decimal("0.1"), ROUND_DOWN)), str(sum(ps, Decimal(0)))', "('19.9', '0.6')"],
    ['with localcontext(rounding=ROUND_UP): up = f"{large:.0f}"\nup, f"{large:.0f}"', "('1235', '1234')"],
    [
      'import statistics\nstatistics.mean(ps) == 0.2, statistics.median(ps) is ps[0], str(statistics.stdev(ps))',
      "(True, True, '0.1')",
    ],
    ['from fractions import Fraction\nFraction(p), p == Fraction(999, 100)', '(Fraction(999, 100), True)'],
    ['import types\ntypes.SimpleNamespace(p=p).p is p', 'True'],
  ])('%s', async (code, expected) => {
    for (const make of [LIBRARIES['decimal.js'], LIBRARIES.Decimal128]) {
      expect(await outcome(`from decimal import *\n${code}`, localsOf(make), engine)).toBe(expected);
    }
  });
});

const node = (args, cwd) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim();

test('the module decimal is loaded by the first use as a number, and not before', () => {
  const script = `
    import { Session } from 'node:inspector';
    import Big from 'big.js';
    import { Engine } from 'phml';
    let isLoaded = false;
    const session = new Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => (isLoaded ||= /modules.decimal|decimal.mjs/.test(params.url)));
    session.post('Debugger.enable');
    for (const source of ['{{ p }} {{ f"{p}" }} {{ p.toFixed(2) }} {{ p != None }}', '{{ p * 2 }}'])
      console.log(await new Engine().renderString(source, { p: new Big('1.5') }), isLoaded);`;
  expect(node(['--input-type=module', '-e', script], ROOT)).toBe('1.5 1.5 1.50 True false\n3.0 true');
});

test('precompiled views that import nothing have them, bundled or not', async () => {
  const main = `
    import Big from 'big.js';
    import { Engine } from 'phml';
    import precompiled from './views.js';
    console.log(new Engine({ precompiled }).renderSync('page', { p: new Big('1234.5') }));`;
  const project = projectWith({ 'views/page.phml': '{{ f"{p * 2:,.2f}" }}', 'main.js': main }, ['big.js']);
  new Engine({ views: join(project, 'views') }).precompile(join(project, 'views.js'));
  const outfile = join(project, 'out/main.cjs');
  await build({
    entryPoints: [join(project, 'main.js')],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    logLevel: 'error',
  });
  for (const file of ['main.js', outfile]) expect(node([file], project)).toBe('2,469.00');
});
