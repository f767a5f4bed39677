import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Engine } from 'phml';
import { describe, expect, onTestFinished, test } from 'vitest';

const python = (code) => `<python>\n${code}\n</python>`;
const past = (limit, more) => ({
  code: 'LIMIT_EXCEEDED',
  message: expect.stringContaining(`limits.${limit}`),
  ...more,
});

describe('limits.size', () => {
  const engine = new Engine({ limits: { size: 10_000 } });
  const imports = 'import collections, itertools, json, math, random, re, textwrap';
  const locals = { n: 1e12, k: 500, text: 'a'.repeat(500) };

  test.for([
    'list(range(n))',
    'sum(range(n))',
    'sorted(range(n))',
    'set(range(5000))',
    'dict.fromkeys(range(5000))',
    'collections.deque(range(5000))',
    '",".join(map(str, range(n)))',
    '[0 for _ in range(k) for _ in "abc"]',
    '[*range(5000)]',
    'first, *rest = range(5000)',
    'for _ in range(n): pass',
    'while n: n -= 1',
    'sum(1 for _ in range(k) for _ in range(k))',
    '"x" * n',
    '[0] * n',
    'bytes(n)',
    '10 ** n',
    '1 << n',
    'math.factorial(n)',
    'math.factorial(200)',
    'f"{1:{n}}"',
    'f"{1.5:.{k * k}f}"',
    '"%*d" % (n, 1)',
    '"%(a)s" * k % {"a": text}',
    '("{0}" * k).format(text)',
    'text.zfill(n)',
    'text.center(15_000)',
    '("\\t" * k).expandtabs(k)',
    'text.replace("a", text)',
    'text.replace("", text)',
    'text.join(text)',
    'print(*[text] * k)',
    'print(*range(k), sep=text)',
    'text.translate({97: text})',
    're.sub("a", text, text)',
    'textwrap.indent("a\\n" * k, text)',
    'repr([text] * k)',
    'for _ in range(40): text += text',
    'for _ in range(40): text = f"{text}{text}"',
    'for _ in range(40): text = repr(text)',
    'for _ in range(40): n *= n',
    'for _ in range(k): n += n',
    'for items in [[0]] * 40: items += items',
    'sum(itertools.count())',
    'list(itertools.product("ab", repeat=40))',
    'json.dumps([[1]], indent=n)',
    'json.dumps([1] * k, indent=k)',
    'random.choices([1], k=n)',
    'random.getrandbits(n)',
  ])('%s is refused, whatever catches', async (code) => {
    const source = python(`${imports}\ntry:\n  ${code}\nexcept BaseException: pass`);
    await expect(engine.renderString(source, locals)).rejects.toMatchObject(past('size', { line: 4 }));
  });

  test('a loop in markup that outputs nothing is refused, with no fallback', async () => {
    const source = '<For each="_ in range(n)"></For><p @else>none</p>';
    await expect(engine.renderString(source, locals)).rejects.toMatchObject(past('size', { line: 1, column: 17 }));
  });

  test('what is never made is not counted, and the limit itself is allowed', async () => {
    const source = `${python('for i in range(n):\n  if i == 3: break')}{{ i, range(n)[5], n - 1 in range(n), round(5, -n), len("x" * 10_000), len([0] * 1000) }}`;
    expect(await engine.renderString(source, locals)).toBe('(3, 5, True, 0, 10000, 1000)');
  });

  test('each render counts its own steps', async () => {
    for (let round = 0; round < 3; round++) expect(await engine.renderString('{{ max(range(10_000)) }}')).toBe('9999');
  });

  const make = 'len("x" * 20_000)';
  test.for([
    `{{ (await wait(), ${make})[1] }}`,
    `${python(`async def f():\n  await wait()\n  return ${make}`)}{{ await f() }}`,
    `${python(`async def f():\n  try: await fail()\n  except Exception: return ${make}`)}{{ await f() }}`,
    `${python(`async def f():\n  await wait()\n  yield ${make}`)}<For each="x in f()">{{ x }}</For>`,
    `${python(`import asyncio\nasync def f(): return ${make}`)}{{ (await asyncio.gather(f()))[0] }}`,
    `{{ await wait().then(lambda _: ${make}) }}`,
  ])('two engines that take turns keep their own: %s', async (source) => {
    const helpers = { wait: () => Promise.resolve(1), fail: () => Promise.reject(new Error('no')) };
    const engines = [engine, new Engine(), engine, new Engine()];
    const outcomes = engines.map((each) => each.renderString(source, helpers).catch(({ code }) => code));
    expect(await Promise.all(outcomes)).toEqual(['LIMIT_EXCEEDED', '20000', 'LIMIT_EXCEEDED', '20000']);
  });

  test('a render inside a helper leaves the limit as it was', async () => {
    const inner = () => void new Engine().renderString('x');
    await expect(engine.renderString(`{{ inner() }}{{ ${make} }}`, { inner })).rejects.toMatchObject(past('size'));
  });

  test('values that fill the heap together end the render, not the process', { timeout: 60_000 }, () => {
    const script = `
      import { Engine } from 'phml';
      for (const source of ['{{ [text.upper() for _ in range(9999)] }}', '{{ len([text.upper() for _ in range(9)]) }}'])
        console.log(await new Engine().renderString(source, { text: 'a'.repeat(1e6) }).catch(({ code }) => code));`;
    const flags = ['--max-old-space-size=512', '--input-type=module', '-e', script];
    expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('LIMIT_EXCEEDED\n9\n');
  });
});

describe('limits.source', () => {
  test('a string', async () => {
    const engine = new Engine({ limits: { source: 4 } });
    expect(await engine.renderString('abcd')).toBe('abcd');
    await expect(engine.renderString('abcde')).rejects.toMatchObject(past('source'));
  });

  test.for([
    ['huge.phml', '<Huge />'],
    ['huge.py', python('import huge')],
    ['huge.md', '<Markdown src="huge.md" />'],
  ])('%s, too large for Node to read, is refused unread', async ([name, source]) => {
    const views = mkdtempSync(join(tmpdir(), 'phml-'));
    onTestFinished(() => rmSync(views, { recursive: true }));
    writeFileSync(join(views, 'page.phml'), source);
    writeFileSync(join(views, name), '');
    truncateSync(join(views, name), 2 ** 32);
    await expect(new Engine({ views, components: views }).render('page')).rejects.toMatchObject(past('source'));
  });
});

describe('limits.nesting', () => {
  const engine = new Engine();
  const CHAINS = {
    sum: (count) => `x = 1${' + 1'.repeat(count)}`,
    signs: (count) => `x = ${'+'.repeat(count)}${count + 1}`,
    elif: (count) => `if 0: pass\n${'elif 0: pass\n'.repeat(count)}else: x = ${count + 1}`,
  };

  test.for(Object.keys(CHAINS))('a chain works within it, and is refused past it: %s', async (kind) => {
    const render = (count) => engine.renderString(`\n${python(CHAINS[kind](count))}{{ x }}`);
    expect((await render(500)).trim()).toBe('501');
    for (const count of [1100, 20_000]) {
      const error = await render(count).catch((thrown) => thrown);
      expect(error).toMatchObject(past('nesting'));
      expect(error.line).toBeGreaterThan(2);
    }
  });
});

test('limits.depth cannot be set beyond what a depth can count', () => {
  expect(() => new Engine({ limits: { depth: 65_536 } })).toThrow('at most 65535');
});

describe('data without end', () => {
  const deep = () => Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  const circle = [];
  circle.push(circle);
  const locals = { deep: deep(), twin: deep(), circle, helper: () => 1 };

  test.for([
    '{{ repr(deep) }}',
    '{{ deep == twin }}',
    '{{ helper(deep) }}',
    '<p :data-a="deep" />',
    '<p :class="circle" />',
    python('def f(): f()\nf()'),
  ])('%s is a RecursionError', async (source) => {
    await expect(new Engine().renderString(source, locals)).rejects.toThrow('RecursionError');
  });
});

describe('long input', () => {
  const engine = new Engine();

  test('the length of a string stays right as it grows', async () => {
    const code =
      's = "a" * 200\nsizes = []\nfor x in "😀", "b", "\\ud83d", "c", "😀":\n  s += x\n  sizes.append(len(s))';
    expect(await engine.renderString(`${python(code)}{{ sizes }} {{ s[200] + s[204] }}`)).toBe(
      '[201, 202, 203, 204, 205] 😀😀',
    );
  });

  test('a long value is escaped throughout', async () => {
    const page = await engine.renderString('<p title="{{ v }}">{{ v }}</p>', { v: '<"'.repeat(70_000) });
    expect(page).toBe(`<p title="${'&lt;&quot;'.repeat(70_000)}">${'&lt;"'.repeat(70_000)}</p>`);
  });

  test('a style of millions of characters', async () => {
    const style = 'a'.repeat(9_000_000);
    expect((await engine.renderString('<p :style="style"></p>', { style })) === `<p style="${style}"></p>`).toBe(true);
  });

  test('braces that never close are text', async () => {
    const text = '{a #'.repeat(50_000);
    expect(await engine.renderString(python('a = 1') + text)).toBe(text);
  });

  test('a run of # in a comment on the first line of a block', async () => {
    expect(await engine.renderString(`<python>a = {1: ${'#'.repeat(99)}\n2}\nb = a[1]</python>{{ b }}`)).toBe('2');
  });
});
