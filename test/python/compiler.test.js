import { loadPyodide } from 'pyodide';
import { beforeAll, describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';
import { failureOf, renderSample } from '../support/views.js';
import { SAME_ERROR, SAME_LINE, SAME_MESSAGE } from './wrong-programs.js';

const REFUSAL = `
import json, warnings
warnings.simplefilter("ignore")

def refusal(code):
    try:
        compile(code, "wrong", "exec")
    except SyntaxError as error:
        return json.dumps({"line": error.lineno, "column": error.offset, "reason": f"{type(error).__name__}: {error.msg}"})

refusal
`;

const importing = (code) => renderSample({ template: '<python>from . import m</python>', files: { 'm.py': code } });

async function errorIn(code) {
  const { line, column, message } = await failureOf(() => importing(code));
  return { line, column, reason: /\w+Error.*|phml does not.*/.exec(message)[0] };
}

describe('a wrong program', () => {
  let cpython;
  beforeAll(async () => {
    const refusal = (await loadPyodide()).runPython(REFUSAL);
    cpython = (code) => JSON.parse(refusal(code));
  });

  test.for(SAME_ERROR)("gets CPython's error: %j", async (code) => {
    expect(await errorIn(code)).toEqual(cpython(code));
  });

  test.for(SAME_MESSAGE)("gets CPython's message: %j", async (code) => {
    const [actual, expected] = [await errorIn(code), cpython(code)];
    expect([actual.line, actual.reason]).toEqual([expected.line, expected.reason.slice(0, actual.reason.length)]);
  });

  test.for(SAME_LINE)("is refused on CPython's line: %j", async (code) => {
    expect(await errorIn(code)).toMatchObject({ line: cpython(code).line, reason: expect.stringMatching(/^Syntax/) });
  });
});

// The line and column of `^`, which is taken out.
test.for([
  'x = "😀é" + str(^1 / 0)',
  'x = [\n  1, # é\n  ^[][0],\n]',
  'x = f"""é\n{1:{^nope}}"""',
  'x = 1 + \\\n  "a".^nope',
  'def f(a):\n\treturn ^a + 1\nf("a")',
  'for ^a, b in [1]: pass',
  'for a in ^1: pass',
  'x = [^1 // n for n in (1, 0)]',
  'try:\n  ^1 / 0\nexcept ZeroDivisionError:\n  str(1)\n  raise',
  'try:\n  ^1 / 0\nfinally:\n  str(1)',
  'with ^1: pass',
  'match 1:\n  case ^int(a, b): pass',
  'class A:\n  x = ^y',
  '@^1\ndef f(): pass',
  'x = 1\n^assert x == 2, "no"',
  'x = ^1j',
])('an error is placed: %j', async (marked) => {
  const lines = marked.slice(0, marked.indexOf('^')).split('\n');
  const place = { line: lines.length, column: [...lines.at(-1)].length + 1 };
  expect(await errorIn(marked.replace('^', ''))).toMatchObject(place);
});

test.for(['return 1', 'break', 'continue', 'raise ValueError'])('`%s` in finally hides no refusal', async (jump) => {
  const code = `def f():\n  for _ in "a":\n    try: eval("1")\n    finally: ${jump}\ntry: f()\nexcept ValueError: pass\n0`;
  await expect(outcome(code)).rejects.toMatchObject({ code: 'UNSUPPORTED_PYTHON' });
});

test.for(['await gate', 'await wait()', '[await gate for _ in "a"]'])(
  'an error that is handled during `%s` is not seen by another render',
  async (wait) => {
    let open;
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const definitions = 'def again(): raise\nasync def wait():\n  try: [][0]\n  except IndexError: await gate\n';
    const waiting = outcome(`${definitions}try: 1 / 0\nexcept ZeroDivisionError:\n  ${wait}\n  again()\n0`, { gate });
    await new Promise(setImmediate);
    const nothing = 'raises RuntimeError: No active exception to reraise';
    expect(await outcome('raise\n0')).toBe(nothing);
    open();
    expect(await waiting).toBe('raises ZeroDivisionError: division by zero');
    expect(await outcome('raise\n0')).toBe(nothing);
  },
);

test('a function knows the module that defines it', async () => {
  const template = '<python>from .m import f</python>{{ f.__module__ == f() != "__main__" }}';
  expect(await renderSample({ template, files: { 'm.py': 'def f(): return __name__' } })).toBe('True');
});

test('comprehensions of every kind may be asynchronous', async () => {
  const code = `async def g(): yield 1
async def total(items): return sum([n async for n in items])
{n async for n in g()}, {n: m for m in "a" async for (n) in g()}, await total(n async for n in g())`;
  expect(await outcome(code)).toBe("({1}, {1: 'a'}, 1)");
});

test('a chain of 1,000 branches compiles', async () => {
  const branches = Array.from({ length: 1000 }, (_, index) => `if x == ${index}: r = ${index}`);
  expect(await outcome(`x = 999\n${branches.join('\nel')}\nr`)).toBe('999');
});

test.for([
  'class f:\n  def __init__(self, n): self.child = n and f(n - 1)',
  'from functools import cache\n@cache\ndef f(n): return n and f(n - 1)',
])('recursion goes 900 deep: %j', async (code) => {
  expect(await outcome(`${code}\nf(900)\n"done"`)).toBe("'done'");
});

test('generators nest 900 deep', async () => {
  expect(await outcome('def g(n):\n  if n: yield from g(n - 1)\n  yield n\nsum(g(900))')).toBe('405450');
});
