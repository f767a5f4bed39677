import { execFileSync } from 'node:child_process';
import { Engine } from 'phml';
import { loadPyodide } from 'pyodide';
import { describe, expect, test } from 'vitest';
import { loadCPython } from '../support/cpython.js';
import { outcome } from '../support/python.js';
import { directoryWith, failureOf } from '../support/views.js';
import { programs } from './cpython-programs.js';

const cpython = await loadPyodide();
const oracle = await loadCPython(cpython);
const engine = new Engine({ cpython, strict: true });
const run = (code, locals) => outcome(code, locals, engine);

test.each(programs.map((code) => [code.split('\n').at(-1), code]))('gives what CPython gives: %s', async (_, code) => {
  expect(await run(code)).toBe(oracle(code));
});

describe('the option', () => {
  test.each([{}, true, Promise.resolve(cpython), loadPyodide])('is checked at start-up: %#', async (wrong) => {
    const error = await failureOf(() => new Engine({ cpython: wrong }));
    expect(error.message).toContain('the option "cpython" must be what `await loadPyodide()` gives');
  });

  test('is not touched until an import needs it', async () => {
    const untouchable = { runPython: () => expect.unreachable() };
    const template = '<python>from __future__ import annotations</python>{{ 1 }}';
    expect(await new Engine({ cpython: untouchable }).renderString(template)).toBe('1');
  });

  test('when left out, loads neither pyodide nor the bridge, and is named in the error', () => {
    const script = `
      import { Session } from 'node:inspector';
      import { Engine } from 'phml';
      const message = await new Engine().renderString('<python>import fractions</python>').catch((error) => error.message);
      const urls = [];
      const session = new Session();
      session.connect();
      session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
      session.post('Debugger.enable');
      console.log(JSON.stringify({ message, urls }));`;
    const { message, urls } = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script]));
    expect(message).toContain('set the option `cpython: await loadPyodide()`');
    expect(urls.filter((url) => url.endsWith('engine/cache.js'))).toHaveLength(1);
    expect(urls.filter((url) => /pyodide|(runtime|engine)\/cpython/.test(url))).toEqual([]);
  });

  test("supplies what one of phml's own modules lacks", async () => {
    const code = 'from __future__ import all_feature_names\nall_feature_names[0]';
    expect(await run(code)).toBe("'nested_scopes'");
  });
});

describe('errors', () => {
  test("stand at the template's line, with no traceback", async () => {
    const error = await failureOf(() =>
      engine.renderString('<python>import statistics</python>\n{{ statistics.mean([]) }}'),
    );
    expect(error).toMatchObject({ code: 'PYTHON_EXCEPTION', line: 2 });
    expect(error.message).toContain('StatisticsError: mean requires at least one data point');
    expect(error.message).not.toMatch(/Traceback|pyodide/);
  });

  test('in a callback keep their own line, and what JavaScript threw', async () => {
    const thrown = new RangeError('no');
    const fail = () => {
      throw thrown;
    };
    const template =
      '<python>\nimport _bisect\ndef key(item):\n  return fail()\n_bisect.bisect_left([1], 0, key=key)\n</python>';
    expect(await failureOf(() => engine.renderString(template, { fail }))).toMatchObject({ line: 4, cause: thrown });
  });

  test.each([
    ['import decimal\nclass Money(decimal.Decimal): pass', "a class that extends CPython's 'decimal.Decimal'"],
    ['import numbers\nclass Odd(numbers.Number): pass', "a class whose metaclass is CPython's 'ABCMeta'"],
    ['import decimal\ndecimal.x = 1', "changing CPython's module 'decimal'"],
    [
      'import shelve\nd = {}\ns = shelve.Shelf(d)\nwrite = s.__setitem__\nd[1] = 1\nwrite("a", 1)',
      'both here and in a CPython',
    ],
    ['import _bisect\ntry: _bisect.bisect_left([1], 0, key=lambda n: eval("1"))\nexcept BaseException: pass', 'eval'],
  ])('refuse %j', async (code, reason) => {
    const error = await failureOf(() => run(`${code}\n1`));
    expect(error.code).toBe('UNSUPPORTED_PYTHON');
    expect(error.message).toContain(reason);
  });

  test('refuse to output a method that was not called', async () => {
    const error = await failureOf(() =>
      engine.renderString('<python>import hashlib</python>{{ hashlib.md5().hexdigest }}'),
    );
    expect(error.message).toContain('call it, as in hexdigest()');
  });

  test.each(['Decimal(n) + down(n + 1)', '_bisect.bisect_left([n], 0, key=down)'])(
    'from endless recursion leave CPython working: %s',
    async (body) => {
      const imports = 'import _bisect\nfrom decimal import Decimal';
      expect(await run(`${imports}\ndef down(n): return ${body}\ndown(0)`)).toMatch(/^raises RecursionError/);
      expect(await run(`${imports}\nDecimal(1) + 1`)).toBe("Decimal('2')");
    },
  );
});

test('JavaScript values cross, and are changed in place', async () => {
  const numbers = [3, 1, 2n];
  const locals = { numbers, user: { name: 'Ada', tags: new Set(['a']) }, url: new URL('https://example.com/abc') };
  const code = `import _heapq, pprint, types
_heapq.heapify(numbers)
pprint.pformat(user), types.SimpleNamespace(url=url).url is url`;
  expect(await run(code, locals)).toBe(`("{'name': 'Ada', 'tags': {'a'}}", True)`);
  expect(numbers).toEqual([1, 3, 2]);
});

test("a datetime takes phml's time zone along", async () => {
  const code = `import datetime, email.utils, zoneinfo
email.utils.format_datetime(datetime.datetime(2024, 7, 1, tzinfo=zoneinfo.ZoneInfo('Europe/Paris')))`;
  expect(await run(code)).toBe("'Mon, 01 Jul 2024 00:00:00 +0200'");
});

// Nothing here asks for a collection: the figures are those of a server. What is live at the end is the garbage
// since V8's last one, which does not grow with the number of renders.
describe('memory', { timeout: 180_000 }, () => {
  const live = cpython.runPython(
    'import gc\nlambda name: sum(type(each).__name__ == name for each in gc.get_objects())',
  );
  const views = () =>
    directoryWith({
      'rates.py': `from fractions import Fraction
import difflib
BASE = Fraction(1, 3)
later = {}
def rate():
    if not later:
        later['matcher'] = difflib.SequenceMatcher(lambda c: c == ' ')
    later['matcher'].set_seq2(f'a {len(later)}b')
    return later.setdefault('rate', Fraction(1, 6)) + BASE, sorted(later['matcher'].bjunk)
`,
      'kept.phml':
        "<python>\nimport rates\nrates.later and rates.later['matcher'].set_seq2('')\n</python>{{ rates.rate() }}",
      'sum.phml': '<python>from fractions import Fraction</python>{{ Fraction(n) }}',
      'cycle.phml': `<python>
from types import SimpleNamespace
class Page:
    def space(self): return space
space = SimpleNamespace(page=Page(), again=lambda: space, rows=[n])
</python>`,
      'waits.phml': `<python>
from fractions import Fraction
from types import SimpleNamespace
held = SimpleNamespace(half=Fraction(n, 2), double=lambda: held.half * 2)
await gate
</python>{{ held.double() }}`,
    });

  test('stays bounded over 50,000 renders in one job, while modules and waiting renders keep their objects', async () => {
    const site = new Engine({ views: views(), cpython, cache: true });
    const kept = "(Fraction(1, 2), [' '])";
    expect(site.renderSync('kept').replaceAll('&#39;', "'")).toBe(kept);
    let open;
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const waiting = [1, 2, 3].map((n) => site.render('waits', { n, gate }));

    for (let n = 0; n < 50_000; n++) site.renderSync('sum', { n });
    expect(live('Fraction')).toBeLessThan(20_000);

    open();
    expect(await Promise.all(waiting)).toEqual(['1', '2', '3']);
    expect(site.renderSync('kept').replaceAll('&#39;', "'")).toBe(kept);
  });

  test('frees cycles that run through both heaps', () => {
    const site = new Engine({ views: views(), cpython, cache: true });
    for (let n = 0; n < 5000; n++) site.renderSync('cycle', { n });
    expect(live('SimpleNamespace')).toBeLessThan(3000);
  });
});
