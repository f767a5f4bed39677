import { setTimeout as delay } from 'node:timers/promises';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';

const RECORDS = `from dataclasses import dataclass
from enum import Enum, Flag
class Color(Enum):
    RED = "red"
Perm = Flag("Perm", "R W")
@dataclass
class Paint:
    color: Color
    perm: Perm
paint = Paint(Color.RED, Perm.R | Perm.W)`;

test('JavaScript gets the value of an enum member', async () => {
  const code = `${RECORDS}\nstringify([paint, {Color.RED: 1}])`;
  expect(await outcome(code, { stringify: JSON.stringify })).toBe(`'[{"color":"red","perm":3},{"red":1}]'`);
});

test('JSON holds the value of an enum member', async () => {
  const page = `<python>\n${RECORDS}\n</python><script type="application/json" @json="paint"></script>`;
  expect(await new Engine().renderString(page)).toContain('{"color":"red","perm":3}');
});

test("JavaScript's values belong to the abstract classes whose methods they honour", async () => {
  const code = `from collections.abc import *
kinds = [Iterable, Iterator, Sized, Sequence, Mapping, Set]
[" ".join(kind.__name__ for kind in kinds if isinstance(value, kind)) for value in values]`;
  const values = [new (class {})(), [1].values(), new URLSearchParams(), new Map(), new Set()];
  expect(await outcome(code, { values })).toBe(
    "['', 'Iterable Iterator', 'Iterable Sized', 'Iterable Sized Mapping', 'Iterable Sized Set']",
  );
});

test('no render can change the classes that all of them share', async () => {
  expect(await outcome('from enum import Enum\nsetattr(Enum, "x", 1)')).toMatch(/^raises TypeError: .* immutable/);
  await expect(outcome('from collections.abc import Sequence\nSequence.register(dict)')).rejects.toThrow(/not support/);
  await outcome('from collections.abc import Sequence\nclass Mine(Sequence): pass\nMine.register(dict)');
  expect(await outcome('from collections.abc import Sequence\nisinstance({}, Sequence)')).toBe('False');
});

describe('asyncio', () => {
  const TASKS = `import asyncio
log = []
async def load(name, turns):
    log.append(name)
    for _ in range(turns): await asyncio.sleep(0)
    log.append(name.upper())
    return 1 / turns`;

  test('gather runs its arguments together, and keeps their order', async () => {
    const code = `${TASKS}\nawait asyncio.gather(load("a", 2), load("b", 1), fetch(), asyncio.sleep(0.001, "slept")), log`;
    expect(await outcome(code, { fetch: async () => 'js' })).toBe("([0.5, 1.0, 'js', 'slept'], ['a', 'b', 'B', 'A'])");
  });

  test('gather raises the first error, or returns them all', async () => {
    expect(await outcome(`${TASKS}\nawait asyncio.gather(load("a", 0))`)).toMatch(/^raises ZeroDivisionError/);
    const code = `${TASKS}\nawait asyncio.gather(load("a", 0), load("b", 1), return_exceptions=True)`;
    expect(await outcome(code)).toBe("[ZeroDivisionError('division by zero'), 1.0]");
  });

  test('gather starts before it is awaited, and its failure waits until then', async () => {
    const code = `${TASKS}
pending = asyncio.gather(load("a", 0))
await delay(5)
try: await pending
except ZeroDivisionError: log.append("caught")
log`;
    expect(await outcome(code, { delay })).toBe("['a', 'A', 'caught']");
  });
});

test('asynccontextmanager enters, exits and sees the error', async () => {
  const code = `from contextlib import aclosing, asynccontextmanager, nullcontext
log = []
@asynccontextmanager
async def session(name):
    try: yield name
    except KeyError: log.append("swallowed")
    finally: log.append("closed")
async def rows():
    try: yield 1
    finally: log.append("rows closed")
async with session("a") as a, nullcontext(2) as two, aclosing(rows()) as cursor: log += [a, two, await anext(cursor)]
async with session("b"): {}[1]
try:
    async with session("c"): 1 / 0
except ZeroDivisionError: log.append("raised")
log`;
  expect(await outcome(code)).toBe("['a', 2, 1, 'rows closed', 'closed', 'swallowed', 'closed', 'closed', 'raised']");
});
