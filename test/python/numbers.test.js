// What the case files cannot hold: the host's numbers, answers that a 32-bit CPython gives otherwise, and random operands.
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadCPython } from '../support/cpython.js';
import { outcome } from '../support/python.js';

describe("the host's numbers", () => {
  test('-0 is the int 0', async () => {
    const code = '[zero, zero + zero, zero * 1.5, zero / 2, zero % 3, float(zero), f"{zero:.1f}"]';
    expect(await outcome(code, { zero: -0 })).toBe("[0, 0, 0.0, 0.0, 0, 0.0, '0.0']");
  });

  test('a huge whole number is an exact int', async () => {
    expect(await outcome('[huge + 1, -huge, huge // 7, huge % 7, f"{huge:,}"]', { huge: 1e21 })).toBe(
      "[1000000000000000000001, -1000000000000000000000, 142857142857142857142, 6, '1,000,000,000,000,000,000,000']",
    );
    expect(await outcome('(huge + huge).bit_length()', { huge: 1e308 })).toBe('1025');
  });

  test('a small bigint is an int like any other', async () => {
    expect(await outcome('[n + 1, n / 2, n * 0.5, n == 6.0, hash(n), "abcdefg"[n]]', { n: 6n })).toBe(
      "[7, 3.0, 3.0, True, 6, 'g']",
    );
  });
});

test("hashes are 64-bit CPython's", async () => {
  expect(await outcome('[hash(x) for x in (2**53, 2**61 - 1, -(2**61), 10**30, 0.5, -0.1, 1e300, 5e-324)]')).toBe(
    '[9007199254740992, 0, -2, 465258685558744706, 1152921504606846976, -230584300921369408, 1224995262755759164, 16777216]',
  );
});

test('a complex result is refused', async () => {
  await expect(outcome('(-8) ** 0.5')).rejects.toMatchObject({ code: 'UNSUPPORTED_PYTHON' });
});

test.for(['2 ** 10**10', '1 << 10**10', 'format(1, "9" * 12)', 'format(1.5, ".2000000000f")'])(
  '%s is too large to hold',
  async (code) => {
    await expect(outcome(code)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  },
);

describe('random operands', () => {
  let cpython;
  beforeAll(async () => {
    cpython = await loadCPython();
  });

  const nearLimit = fc.tuple(fc.constantFrom(31, 32, 53, 64), fc.integer({ min: -2, max: 2 }));
  const int = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.bigInt(),
    nearLimit.map(([bits, offset]) => 2n ** BigInt(bits) + BigInt(offset)),
  );
  const float = fc.oneof(
    fc.double(),
    fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.constantFrom(1, 8, 1000)).map(([a, b]) => a / b),
  );
  const number = fc.oneof(
    int.map((value) => `(${value})`),
    float.map((value) => `float("${value}")`),
  );
  const specParts = [
    ['', '*^', '='],
    ['', '+'],
    ['', '#'],
    ['', '9', '016'],
    ['', ','],
    ['', '.0', '.2', '.18'],
    [...'feg%', ''],
  ];
  const spec = fc.tuple(...specParts.map((choices) => fc.constantFrom(...choices))).map((parts) => parts.join(''));

  test.for([
    [
      'operators',
      fc.tuple(number, fc.constantFrom('+', '-', '*', '/', '//', '%', '<', '=='), number),
      (a, op, b) => `${a} ${op} ${b}`,
    ],
    ['round', fc.tuple(number, fc.integer({ min: -20, max: 20 })), (value, places) => `round(${value}, ${places})`],
    ['format', fc.tuple(number, spec), (value, text) => `format(${value}, "${text}")`],
  ])('%s', async ([, parts, write]) => {
    const agrees = async (code) => {
      expect(await outcome(code)).toBe(cpython(code));
    };
    await fc.assert(
      fc.asyncProperty(
        parts.map((values) => write(...values)),
        agrees,
      ),
      { seed: 1, numRuns: 200 },
    );
  });
});

test.each(['complex(1, 2)', 'bytearray(3)', 'bytearray.fromhex("00")', 'list(map(memoryview, [b""]))'])(
  '%s is refused',
  async (code) => {
    await expect(outcome(code)).rejects.toMatchObject({ code: 'UNSUPPORTED_PYTHON' });
  },
);
