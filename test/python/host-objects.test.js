import { describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';

class Animal {}
class Dog extends Animal {}
class HttpError extends Error {
  status = 404;
}

function fail(thrown) {
  throw thrown;
}

const caught = (statement, clause, answer) =>
  `try:\n    ${statement}\nexcept ${clause} as error:\n    answer = ${answer}\nanswer`;

describe('types of JavaScript values', () => {
  const locals = { Animal, Dog, dog: new Dog(), models: { Dog }, plain: { a: 1 }, map: new Map(), arrow: () => 0 };

  test.for([
    ['isinstance(plain, dict), isinstance(map, dict), isinstance(dog, dict)', '(True, True, False)'],
    ['isinstance(dog, Animal), isinstance(dog, (int, models.Dog)), isinstance(1, Dog)', '(True, True, False)'],
    ['issubclass(Dog, Animal), issubclass(Animal, Dog), issubclass(int, Dog)', '(True, False, False)'],
    ['isinstance(dog, arrow)', 'raises TypeError: isinstance() arg 2 must be a type, a tuple of types, or a union'],
    ['hasattr(plain, "a"), hasattr(plain, "b"), getattr(dog, "constructor", None)', '(True, False, None)'],
    ['dog == dog, dog != Dog(), len({dog, dog}), callable(arrow), callable(dog)', '(True, True, 1, True, False)'],
  ])('%s', async ([code, expected]) => {
    expect(await outcome(code, locals)).toBe(expected);
  });

  test('an instance reaches JavaScript with its slots', async () => {
    const code = 'class A:\n    __slots__ = ("x",)\na = A()\na.x = 1.0\nstringify(a)';
    expect(await outcome(code, { stringify: JSON.stringify })).toBe(`'{"x":1}'`);
  });
});

describe('what JavaScript throws', () => {
  const missing = new HttpError('no such page');
  const locals = { fail, missing, HttpError, Dog, same: Object.is, bare: Object.create(null) };

  test.for([
    [caught('fail(missing)', 'Exception', 'error, error.status'), "(JsError('no such page'), 404)"],
    [caught('fail(missing)', '(Dog, HttpError)', 'same(error, missing)'), 'True'],
    [caught('raise missing', 'JsError', 'error.status, hasattr(error, "code")'), '(404, False)'],
    [caught('fail("text")', 'JsError', 'str(error)'), "'text'"],
    [caught('fail(None)', 'JsError', 'str(error)'), "'null'"],
    [caught('fail(bare)', 'JsError', 'str(error)'), "'JavaScript threw a value that has no text'"],
    [caught('"x".padEnd(2 ** 40)', 'MemoryError', 'error'), 'MemoryError()'],
  ])('%s', async ([code, expected]) => {
    expect(await outcome(code, locals)).toBe(expected);
  });

  test('keeps its status when it is raised again', async () => {
    const code = 'try:\n    fail(missing)\nexcept Exception as error:\n    raise error\n0';
    await expect(outcome(code, locals)).rejects.toMatchObject({ code: 'JAVASCRIPT_EXCEPTION', status: 404 });
  });
});

test('an exception whose __str__ fails still has a message', async () => {
  const code = 'class Mute(Exception):\n    def __str__(self): return 1 / 0\nraise Mute\n0';
  expect(await outcome(code)).toBe('raises Mute: <exception str() failed>');
});

test.for([
  'class A:\n    def __del__(self): pass\n0',
  'class A(Dog): pass\n0',
  'int.__subclasses__()',
  'hasattr(lambda: 0, "__code__")',
  'async def f(): pass\nf().send(None)',
])('%s is refused', async (code) => {
  await expect(outcome(code, { Dog })).rejects.toMatchObject({ code: 'UNSUPPORTED_PYTHON' });
});

test.for(['given', '{1}', '(1, 2)', '[(1, 2)]'])('%s is one object to JavaScript, wherever it stands', async (code) => {
  const locals = { given: new Set(), same: ([first, second]) => first === second };
  expect(await outcome(`given.add((1, 2))\nshared = ${code}\nsame([shared, shared])`, locals)).toBe('True');
});
