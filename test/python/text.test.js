import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcome } from '../support/python.js';

test('a Buffer is bytes, and its JavaScript methods do not hide Python’s', async () => {
  const data = Buffer.from('xa,é').subarray(1);
  expect(await outcome('data[:1], data.decode(), data.find(b","), data.join([b"<", b">"])', { data })).toBe(
    String.raw`(b'a', 'a,é', 1, b'<a,\xc3\xa9>')`,
  );
});

test('format fields read the host’s objects', async () => {
  const user = { name: 'Ada', tags: ['x'] };
  expect(await outcome('"{0.name} {0[tags][0]}".format(user), "%(name)s" % user', { user })).toBe("('Ada x', 'Ada')");
});

test.for(['"a".encode("cp1252")', 'b"a".decode("shift_jis")', String.raw`b"\xff".decode(errors="surrogateescape")`])(
  '%s is valid Python that is refused',
  async (code) => {
    await expect(outcome(code)).rejects.toMatchObject({ code: 'UNSUPPORTED_PYTHON' });
  },
);

test('a string of any length is indexed and searched by code point', async () => {
  const characters = fc.array(fc.constantFrom('a', '€', '😀', '\udc00'), { maxLength: 400, size: 'max' });
  const code = '[text[i] for i in range(len(text))] == expected, (text + "!").find("!"), ("!" + text).rfind("!")';
  await fc.assert(
    fc.asyncProperty(characters, async (expected) => {
      expect(await outcome(code, { text: expected.join(''), expected })).toBe(`(True, ${expected.length}, 0)`);
    }),
    { seed: 1, numRuns: 40 },
  );
});
