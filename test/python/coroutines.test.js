import { describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

async function* hostNumbers() {
  yield 1;
  yield 2;
}

const PRELUDE = `
log = []
async def double(n):
    log.append(n)
    return await later(n) * 2
async def echo():
    try:
        got = yield 1
        while True:
            try:
                got = yield await later(got)
            except ValueError as error:
                got = repr(error)
    finally:
        log.append(await later("closed"))
class Ticks:
    left = 2
    def __aiter__(self): return self
    async def __anext__(self):
        if not self.left: raise StopAsyncIteration
        self.left -= 1
        return self.left
g = echo()
`;

const run = (code, locals) => outcome(PRELUDE + code, { later, hostNumbers, ...locals });

describe('as in CPython', () => {
  test.for([
    ['c = double(2)\nlog[:], await c, log', '([], 4, [2])'],
    ['c = double(2)\nawait c, await c', 'raises RuntimeError: cannot reuse already awaited coroutine'],
    ['async def f(): return double(3)\nc = await f()\ntype(c).__name__, log[:], await c', "('coroutine', [], 6)"],
    ['async def f(): next(iter([]))\nawait f()', 'raises RuntimeError: coroutine raised StopIteration'],
    ['class A:\n    def __await__(self): return double(4).__await__()\nawait A()', '8'],
    [
      'class A:\n    def __await__(self):\n        yield\n        return 1 + (yield from double(4).__await__())\nawait A()',
      '9',
    ],
    [
      'class A:\n    def __await__(self): return 1\nawait A()',
      "raises TypeError: __await__() returned non-iterator of type 'int'",
    ],
    ['await anext(g), await g.asend("a"), await g.athrow(ValueError(1))', "(1, 'a', 'ValueError(1)')"],
    ['await anext(g), await g.aclose(), log, await anext(g, "end")', "(1, None, ['closed'], 'end')"],
    ['await g.aclose(), await anext(g)', 'raises StopAsyncIteration'],
    ['await g.asend(1)', "raises TypeError: can't send non-None value to a just-started async generator"],
    ['async for n in g: break\nlog[:], await g.asend(5)', '([], 5)'],
    [
      'async def f():\n    yield\n    raise StopAsyncIteration\n[n async for n in f()]',
      'raises RuntimeError: async generator raised StopAsyncIteration',
    ],
    ['[n async for n in Ticks()], await anext(aiter(Ticks()))', '([1, 0], 1)'],
    ['aiter([])', "raises TypeError: 'list' object is not an async iterable"],
    ['anext([])', "raises TypeError: 'list' object is not an async iterator"],
  ])('%s', async ([code, expected]) => {
    expect(await run(code)).toBe(expected);
  });
});

describe('with JavaScript', () => {
  test('a plain value may be awaited', async () => {
    expect(await run('await 1, await None')).toBe('(1, None)');
  });

  test('its async generators work with aiter and anext', async () => {
    const code = 'it = hostNumbers()\nawait anext(it), [n async for n in aiter(it)], await anext(it, None)';
    expect(await run(code)).toBe('(1, [2], None)');
  });

  test('it gets a coroutine as a promise of a plain value', async () => {
    const show = async (promise) => JSON.stringify(await promise);
    expect(await run('async def f(): return {"a": (1.0,)}\nawait show(f())', { show })).toBe(`'{"a":[1]}'`);
  });

  test('leaving its loop closes an async generator', async () => {
    const first = async (items) => {
      for await (const item of items) return item;
    };
    expect(await run('await first(g), log', { first })).toBe("(1, ['closed'])");
  });
});
