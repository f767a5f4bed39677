// What the case files cannot hold: renders side by side, limits, JavaScript, and what Pyodide cannot answer.
import Big from 'big.js';
import DecimalJs from 'decimal.js';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';
import { directoryWith, failureOf } from '../support/views.js';

const IMPORTS = 'import statistics\nfrom decimal import *\nD = Decimal';
const run = (code, locals, engine) => outcome(`${IMPORTS}\n${code}`, locals, engine);
const THIRD = "Decimal('0.3333333333333333333333333333')";
const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

describe('the context', () => {
  test('of one render is not that of the next', async () => {
    expect(await run('getcontext().prec = 2\nD(1) / 3')).toBe("Decimal('0.33')");
    expect(await run('D(1) / 3')).toBe(THIRD);
  });

  test.each([
    'getcontext().prec = prec\nawait pause()\nD(1) / 3',
    'async def third():\n  with localcontext(prec=prec):\n    await pause()\n    return D(1) / 3\nawait third()',
    'getcontext().prec = prec\nD((await pause().then(lambda: str(D(1) / 3))))',
  ])('stays with its render while others run: %j', async (code) => {
    const results = await Promise.all([1, 2, 3].map((prec) => run(code, { prec, pause })));
    expect(results).toEqual(["Decimal('0.3')", "Decimal('0.33')", "Decimal('0.333')"]);
  });

  test('is not changed by a render that a helper starts', async () => {
    const views = directoryWith({
      'inner.phml': `<python>\n${IMPORTS}\ngetcontext().prec = 1\n</python>{{ D(1) / 3 }}`,
    });
    const inner = () => new Engine({ views }).renderSync('inner');
    expect(await run('getcontext().prec = 2\ninner(), str(D(1) / 3)', { inner })).toBe("('0.3', '0.33')");
  });

  test('of each gathered coroutine is its own', async () => {
    const code = `import asyncio
getcontext().rounding = ROUND_UP
async def third(prec):
    with localcontext(prec=prec):
        await asyncio.sleep(0)
        return str(D(1) / 3)
await asyncio.gather(third(1), third(2)), getcontext().prec`;
    expect(await run(code)).toBe("(['0.4', '0.34'], 28)");
  });

  test('gathered coroutines count their steps together', async () => {
    const code =
      'import asyncio\nasync def count():\n  for _ in range(600): pass\nawait asyncio.gather(count(), count())';
    const engine = new Engine({ limits: { size: 1000 } });
    expect(await failureOf(() => outcome(code, {}, engine))).toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });

  test.each(['DefaultContext.prec = 2', 'BasicContext.traps[Inexact] = True', 'ExtendedContext.clear_traps()'])(
    'that all renders share cannot be changed: %s',
    async (code) => {
      expect(await failureOf(() => run(`${code}\n1`))).toMatchObject({ code: 'UNSUPPORTED_PYTHON' });
    },
  );
});

describe('a .py file', () => {
  const engineWith = (files) => {
    const withImports = Object.entries(files).map(([path, code]) => [path, `${IMPORTS}\n${code}`]);
    return new Engine({ scopes: [directoryWith(Object.fromEntries(withImports))] });
  };

  test.each([
    'import money',
    'from money import D',
    'import through',
    'from shop.tax import D',
    'from lazy import short',
  ])('sets the context of every render that imports it, and of no other: %s', async (statement) => {
    const short = 'getcontext().prec = 3';
    const engine = engineWith({
      'money.py': short,
      'through.py': 'import money',
      'shop/__init__.py': short,
      'shop/tax.py': '',
      'lazy/short.py': 'setcontext(Context(prec=3))',
    });
    for (const _ of [1, 2]) {
      const code = `getcontext().rounding = ROUND_UP\n${statement}\nD(1) / 3`;
      expect(await run(code, {}, engine)).toBe("Decimal('0.334')");
      expect(await run('D(1) / 3', {}, engine)).toBe(THIRD);
    }
  });

  test('sets it once in a render, which may then change it for itself', async () => {
    const engine = engineWith({ 'money.py': 'getcontext().prec = 3\ngetcontext().traps[DivisionByZero] = False' });
    const code = 'import money\ngetcontext().prec -= 1\nimport money\nstr(D(1) / 3), str(D(1) / 0)';
    for (const _ of [1, 2]) expect(await run(code, {}, engine)).toBe("('0.33', 'Infinity')");
  });

  test('does not run with the context of the render that imports it first', async () => {
    const engine = engineWith({ 'parts.py': 'THIRD = D(1) / 3' });
    expect(await run('getcontext().prec = 1\nimport parts\nparts.THIRD', {}, engine)).toBe(THIRD);
  });

  test('keeps a context that a render makes current, and then changes', async () => {
    const engine = engineWith({ 'money.py': 'SHORT = Context(prec=3)' });
    const code = 'from money import SHORT\nsetcontext(SHORT)\ngetcontext().prec -= 1\nD(1) / 3';
    for (const _ of [1, 2]) expect(await run(code, {}, engine)).toBe("Decimal('0.33')");
  });

  test('cannot later change the context that it ran with', async () => {
    const engine = engineWith({ 'money.py': 'context = getcontext()\ndef shorten(): context.prec = 2' });
    const error = await failureOf(() => run('import money\nmoney.shorten()', {}, engine));
    expect(error.message).toContain('use `getcontext()`');
  });

  test("has functions that JavaScript calls with the caller's context, and never with another render's", async () => {
    const engine = engineWith({ 'parts.py': 'def third(n): return str(D(1) / 3)' });
    const start = 'from parts import third\ngetcontext().prec = prec';
    for (const prec of [1, 2])
      expect(await run(`${start}\nlen([1].map(third)[0]) - 2`, { prec }, engine)).toBe(`${prec}`);
    const late = (prec) => run(`${start}\nD(await pause().then(third))`, { prec, pause }, engine);
    expect(await Promise.all([late(1), late(2)])).toEqual([THIRD, THIRD]);
  });
});

describe('sizes from a request', () => {
  test.each([
    'D("9" * 10**6)',
    'int(D("1e999999"))',
    'D("1e-999999").as_integer_ratio()',
    'f"{D(\'1e99999999\'):f}"',
    'f"{D(1):.999999999f}"',
    'f"{D(1):0999999999,}"',
    'D("1." + "0" * 9000 + "1") ** 10**9000',
    'pow(D(3), D("1e999999"), 7)',
    'statistics.mean([D("1e999999"), D("1e-999999")])',
    'statistics.quantiles([1, 2], n=10**9)',
    ...[
      'D(1) / 3',
      'D(2).sqrt()',
      'D(2).ln()',
      'D(3) ** 10**8',
      'D("1e999999") + 1',
      'D(1).next_plus()',
      'round(D(1), 10**8)',
    ].map((code) => `getcontext().prec = MAX_PREC\n${code}`),
  ])('%j meets limits.size', async (code) => {
    const error = await failureOf(() => run(code));
    expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('limits.size') });
  });

  test('an exponent alone costs nothing', async () => {
    const code = `huge = D("1e400000000")
huge > 1, float(huge), hash(huge) == pow(10, 400000000, 2**61 - 1), f"{huge:.1e}", round(D("1e-400000000"), 2), Context(traps=[]).create_decimal("1" * 40 + "e" + "9" * 400)`;
    expect(await run(code)).toBe("(True, inf, True, '1.0e+400000000', Decimal('0.00'), Decimal('Infinity'))");
  });
});

test.each([
  'D(1).logical_and(D(1))',
  'getcontext().rotate(D(1), 1)',
  'statistics.NormalDist',
  'Context(prec=2000).ln(2)',
  'statistics.mean([type("Half", (), {"numerator": 1, "denominator": 2})()])',
])('%s is refused, whatever is caught', async (code) => {
  const error = await failureOf(() => run(`try: ${code}\nexcept Exception: pass\n1`));
  expect(error.code).toBe('UNSUPPORTED_PYTHON');
});

test("hashes are 64-bit CPython's", async () => {
  expect(await run('[hash(D(text)) for text in ("0.1", "-19.90", "1e100", "-1")]')).toBe(
    '[2075258708292324556, -230584300921369415, 910685213754167845, -2]',
  );
});

test('the format specs that Pyodide cannot check', async () => {
  const code = '[format(D(text), spec) for text, spec in [("-0.001", "z.2f"), ("5", "#.0f"), ("1234.56789", "_._f")]]';
  expect(await run(code)).toBe("['0.00', '5.', '1_234.567_89']");
  for (const spec of ['d', '.f', '<08', ',n']) {
    expect(await run(`format(D(1), "${spec}")`)).toBe('raises ValueError: invalid format string');
  }
});

test('JavaScript gets a value that serves as a decimal and as a number', async () => {
  let given;
  const keep = (...values) => {
    given = values;
    return values[0];
  };
  expect(await run('keep(D("1234.50"), {"long": D("0.12345678901234567890123")}) == D("1234.5")', { keep })).toBe(
    'True',
  );
  const [amount, { long }] = given;
  const euros = { style: 'currency', currency: 'EUR' };
  expect([`${amount}`, amount + 1, amount.toFixed(1), JSON.stringify(amount)]).toEqual([
    '1234.50',
    1235.5,
    '1234.5',
    '"1234.50"',
  ]);
  expect([amount.toLocaleString('en', euros), new Intl.NumberFormat('en', euros).format(amount)]).toEqual([
    '€1,234.50',
    '€1,234.50',
  ]);
  expect([new DecimalJs(long), new Big(long), long.times(1)].map(String)).toEqual(
    Array(3).fill('0.12345678901234567890123'),
  );
});

test("an app's settings for decimal.js change nothing here", async () => {
  DecimalJs.set({ precision: 2, maxE: 1 });
  try {
    expect(await run('D(1000).ln()')).toBe("Decimal('6.907755278982137052053974364')");
    expect(DecimalJs.precision).toBe(2);
  } finally {
    DecimalJs.set({ defaults: true });
  }
});
