import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setImmediate as idle } from 'node:timers/promises';
import { Engine } from 'phml';
import { describe, expect, test, vi } from 'vitest';
import { components, directoryWith, failureOf } from '../support/views.js';

const FILES = components({
  chip: '<i></i><style>i{}</style><script>go()</script>',
  theme: '<style>b{}</style>',
  box: '(<Slot>empty</Slot>)',
  label: '[{{ text }}]',
  shell: '<html><body><Slot /></body></html>',
});
const SITE = { 'layout.phml': '<html><head><title>site</title></head><body><Slot /></body></html>' };
const top = (head) => `<!DOCTYPE html><html><head>${head}</head><body>`;
const END = '</body></html>';

function engineFor(page, files, options) {
  return new Engine({ views: directoryWith({ ...FILES, ...files, 'page.phml': page }), ...options });
}

/** Locals whose waits end only when the test says so. `wait(x)` gives `x`. */
function gated() {
  const pending = [];
  const wait = (value) => new Promise((resolve) => pending.push(() => resolve(value)));
  async function* each(items) {
    for (const item of items) {
      await wait();
      if (item === 'fail') throw new Error('lost');
      yield item;
    }
  }
  return { pending, locals: { wait, each } };
}

/** The page, with a `|` after all that had been sent at each wait. The view runs on microtasks, so `idle` outlasts it. */
async function timeline(engine, renderOptions) {
  const { pending, locals } = gated();
  let sent = '';
  const stream = engine.stream('page', locals, renderOptions).on('data', (chunk) => {
    sent += chunk;
  });
  const ended = once(stream, 'end');
  for (await idle(); pending.length > 0; await idle()) {
    sent += '|';
    pending.shift()();
  }
  await ended;
  return sent;
}

const AT_ONCE = {
  wait: async (value) => value,
  async *each(items) {
    for (const item of items) {
      if (item === 'fail') throw new Error('lost');
      yield item;
    }
  },
};

test("a function's tag is sent whole, after what comes before it", async () => {
  const ui =
    'from pyml import *\n@component\nasync def Late(props): return pysx!(b { py { await props.wait(2) } props.children })';
  const page =
    '<python>from ui import Late</python>a<Late :wait="wait"><Chip />{{ await wait(1) }}</Late>{{ await wait(3) }}';
  expect(await timeline(engineFor(page, { ...SITE, 'ui.pyxp': ui }))).toBe(
    `${top('<title>site</title><style>i{}</style>')}a||<b>2<i></i>1</b>|3<script>go()</script>${END}`,
  );
});

describe('what is sent at each wait, which adds up to the render', () => {
  test.each([
    ['no wait', 'a{{ 1 }}', 'a1'],
    ['text', 'a{{ await wait(1) }}b{{ await wait(2) }}', 'a|1b|2'],
    ['several statements', 'a{{ n = await wait(1)\nn + 1 }}b', 'a|2b'],
    ['a comprehension', 'a{{ [await wait(n) for n in (1, 2)] }}', 'a||[1, 2]'],
    ['a block, which runs before the markup', 'a<python>n = await wait(1)</python>{{ n }}', '|a1', {}],
    ['attributes', `<a id="x{{ await wait(1) }}" :title="await wait(2)">b</a>`, '<a id="x|1"| title="2">b</a>'],
    ['a spread', `<a @attrs="await wait({'id': 1})"></a>`, '<a| id="1"></a>'],
    ['a prop', 'a<Label :text="await wait(1)" />', 'a|[1]'],
    ['a condition', 'a<b @if="await wait(1)"></b>', 'a|<b></b>'],
    ['a fill that has begun', '<Box>a{{ await wait(None) }}</Box>', '(a|)'],
    ['a fill that is blank so far', '<Box> {{ await wait(1) }}{{ await wait(2) }}</Box>', '(| 1|2)'],
    ['a fill that stays blank', '<Box> {{ await wait(None) }}</Box>', '(|empty)'],
    ['a fill in a fill', '<Box><Box>{{ await wait(None) }}</Box></Box>', '((|empty))'],
    [
      'a newline that starts a pre',
      '<pre>{{ await wait("\\na") }}{{ await wait("\\nb") }}</pre>',
      '<pre>|\n\na|\nb</pre>',
    ],
    ['a newline after nothing', '<pre>{{ await wait("") }}{{ await wait("\\n") }}</pre>', '<pre>||\n\n</pre>'],
    ['a loop', 'a<b @for="n in each([1, 2])">{n}</b>', 'a|<b>1</b>|<b>2</b>'],
    ['a loop with a fallback', 'a<b @for="n in each([1, 2])">{n}</b><i @else></i>', 'a||<b>1</b><b>2</b>'],
    ['a loop that fails', `<Box><b @for="n in each([1, 'fail'])">{n}</b><i @else></i></Box>`, '(||<i></i>)'],
    ['a feed', '<?xml version="1.0"?><feed>{{ await wait(1) }}</feed>', '<?xml version="1.0"?><feed>|1</feed>'],
    ['a comment before html', '<!-- c -->{{ await wait("") }}<html></html>', '|<!DOCTYPE html><!-- c --><html></html>'],
    [
      'a doctype before html',
      '<!doctype html>{{ await wait("") }}<Shell />',
      '<!doctype html>|<html><body></body></html>',
    ],
    [
      'an attribute of html',
      '<html :lang="await wait(1)"><body><Chip /></body></html>',
      '|<!DOCTYPE html><html lang="1"><head><style>i{}</style></head><body><i></i><script>go()</script></body></html>',
    ],
    [
      'a layout',
      '<head><title>page</title></head><Chip />{{ await wait(1) }}<Chip />',
      `${top('<title>page</title><style>i{}</style>')}<i></i>|1<i></i><script>go()</script>${END}`,
      SITE,
    ],
    [
      "a page's head",
      '<head><title>{{ await wait(1) }}</title></head>{{ await wait(2) }}',
      `|${top('<title>1</title>')}|2${END}`,
      SITE,
    ],
    [
      "a layout's head",
      '<Theme />{{ await wait(2) }}',
      `|${top('<title>1</title><style>b{}</style>')}|2${END}`,
      { 'layout.phml': `${top('<title>{{ await wait(1) }}</title>')}<Slot />${END}` },
    ],
    ['no document', '<Chip />{{ await wait(1) }}', '<style>i{}</style><i></i>|1<script>go()</script>'],
  ])('%s', async (_, page, expected, files) => {
    const engine = engineFor(page, files);
    expect(await timeline(engine)).toBe(expected);
    expect(await engine.render('page', AT_ONCE)).toBe(expected.replaceAll('|', ''));
  });

  test("a fragment's styles wait for the end of its start tag", async () => {
    const engine = engineFor('<Chip id="part" />', {
      'components/chip.phml': '<i id="part" lang="{{ await wait(2) }}">{{ id }}</i><style>i{}</style>',
    });
    const streamed = await timeline(engine, { fragment: 'part' });
    expect(streamed).toMatch(/^\|+<i id="part" lang="2"><style>/);
    expect(streamed.replace(/^\|+/, '')).toBe(await engine.render('page', AT_ONCE, { fragment: 'part' }));
  });

  test('a fragment, and a page without its layouts', async () => {
    const engine = engineFor('a<p id="part">{{ await wait(1) }}</p>', SITE);
    expect(await timeline(engine, { fragment: 'part' })).toBe('<p id="part">|1</p>');
    expect(await timeline(engine, { layout: false })).toBe('a<p id="part">|1</p>');
  });
});

describe('after the head has left', () => {
  test.each([
    ['a style is written in place, once', '<Chip /><Chip />', '<style>i{}</style><i></i><i></i><script>go()</script>'],
    ['so is what a head adds', '<head><title>site</title><link href=a></head>', '<link href=a>'],
    ...['template', 'noscript', 'select'].map((name) => [
      `a style comes after a ${name}`,
      `<${name}><template><Theme /></template></${name}><Theme />`,
      `<${name}><template></template></${name}><style>b{}</style>`,
    ]),
    [
      'a shadow root gets its own at once',
      '<template shadowrootmode="open"><Theme />a</template>',
      '<template shadowrootmode="open"><style>b{}</style>a</template><style>b{}</style>',
    ],
    [
      'each image keeps its width',
      `<head>${['a', 'b'].map((url) => `<meta property=og:image content=${url}><meta property=og:image:width>`).join('')}</head>`,
      ['a', 'b'].map((url) => `<meta property=og:image content=${url}><meta property=og:image:width>`).join(''),
    ],
    ['a style alone does not fill a slot', '<Box><Theme /></Box>', '(<style>b{}</style>empty)'],
    [
      'a style outlives a loop that is dropped',
      '<Theme @for="n in (1 // n for n in (1, 0))" /><Theme @else />',
      '<style>b{}</style>',
    ],
  ])('%s', async (_, markup, late) => {
    const engine = engineFor(`{{ await wait("") }}${markup}`, SITE);
    expect(await timeline(engine)).toBe(`${top('<title>site</title>')}|${late}${END}`);
  });
});

test('the view goes on only as it is read', async () => {
  const next = vi.fn(async () => 'x'.repeat(100_000));
  const stream = engineFor('<For each="n in range(20)">{{ await next() }}</For>').stream('page', { next });
  await idle();
  expect(next).toHaveBeenCalledTimes(0);
  await once(stream, 'readable');
  await idle();
  expect(next).toHaveBeenCalledTimes(2);
  expect(await text(stream)).toHaveLength(2_000_000);
});

describe('destroying the stream', () => {
  test('stops the view and closes the iterator of its loop', async () => {
    const { pending, locals } = gated();
    const [note, close] = [vi.fn(), vi.fn()];
    const rows = { [Symbol.asyncIterator]: () => ({ next: () => locals.wait({ value: 1 }), return: close }) };
    const stream = engineFor('a<b @for="n in rows">{{ note() }}</b>{{ note() }}').stream('page', { rows, note });
    await once(stream, 'data');
    stream.destroy();
    pending.shift()();
    await idle();
    expect([note.mock.calls.length, close.mock.calls.length, pending.length]).toEqual([0, 1, 0]);
  });

  test('runs a finally to its end, and no except', async () => {
    const { pending, locals } = gated();
    const notes = [];
    const slow = `<python>
try:
    await wait(1)
except BaseException:
    note("except")
finally:
    await wait(2)
    note("finally")
note("after")
</python>`;
    const engine = engineFor('a<Slow />{{ note("page") }}', components({ slow }));
    const stream = engine.stream('page', { ...locals, note: (what) => notes.push(what) });
    await once(stream, 'data');
    stream.destroy();
    await idle();
    for (const release of pending) release();
    await idle();
    expect(notes).toEqual(['finally']);
  });

  test.each([
    ['its block', 'async with Lease(): await wait(1)'],
    ['its entry', 'async with SlowLease(): note("block")'],
  ])('exits an async with that waits in %s', async (_where, code) => {
    const { pending, locals } = gated();
    const notes = [];
    const slow = `<python>
class Lease:
    async def __aenter__(self): pass
    async def __aexit__(self, kind, error, trace):
        note(kind.__name__)
        return True
class SlowLease(Lease):
    async def __aenter__(self): await wait(1)
${code}
note("after")
</python>`;
    const engine = engineFor('a<Slow />', components({ slow }));
    const stream = engine.stream('page', { ...locals, note: (what) => notes.push(what) });
    stream.resume();
    await vi.waitUntil(() => pending.length > 0);
    stream.destroy();
    await idle();
    for (const release of pending) release();
    await idle();
    expect(notes).toEqual(['GeneratorExit']);
  });
});

describe('a failure', () => {
  async function outcomeOf(stream) {
    let sent = '';
    stream.on('data', (chunk) => {
      sent += chunk;
    });
    const { code } = await failureOf(() => once(stream, 'end'));
    return [sent, code];
  }

  test.each([
    ['in compiling', '<div>', '', 'UNBALANCED_TAG'],
    ['before the first wait', 'a{{ 1 / 0 }}{{ await wait(1) }}', '', 'PYTHON_EXCEPTION'],
    ['after it', 'a{{ await wait(1) }}b{{ 1 / 0 }}', 'a', 'PYTHON_EXCEPTION'],
    ['of a promise', 'a{{ await refuse() }}', 'a', 'JAVASCRIPT_EXCEPTION'],
    [
      'of the limit, over many chunks',
      '<For each="n in range(99)">{{ await wait("abcd") }}</For>',
      'abcdabcd',
      'LIMIT_EXCEEDED',
    ],
    ['of the limit, in one', '{{ "a" * 11 }}{{ await wait(1) }}', '', 'LIMIT_EXCEEDED'],
  ])('%s', async (_, page, sent, code) => {
    const engine = engineFor(page, {}, { limits: { output: 10 } });
    const refuse = () => idle().then(() => Promise.reject(new Error('no')));
    expect(await outcomeOf(engine.stream('page', { wait: (value) => idle(value), refuse }))).toEqual([sent, code]);
  });

  test('to find the view is an error of the stream', async () => {
    expect(await outcomeOf(engineFor('').stream('absent'))).toEqual(['', 'VIEW_NOT_FOUND']);
  });
});
