import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { Engine, PhmlError } from 'phml';
import { expect, test } from 'vitest';
import { expandPysx } from '../../dist/src/pysx/index.js';
import { runs } from '../support/property.js';
import { directoryWith, writeFiles } from '../support/views.js';

const IMPORT = 'from pyml import pysx';
const showing = (items) => `<python>${IMPORT}\nhtml = pysx!(${items})</python>{{ html }}`;

test('the expander is loaded by the first macro, and not before', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { Engine } from 'phml';
    const { cache } = createRequire(import.meta.url);
    for (const source of ${JSON.stringify(['<python>x = 1</python>', showing('hr {}')])}) {
      await new Engine().renderString(source);
      console.log(Object.keys(cache).filter((file) => /(pysx|pyml).index/.test(file)).length);
    }`;
  const cwd = new URL('../..', import.meta.url);
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' })).toBe(
    '0\n2\n',
  );
});

test('with the cache off, an edit to a .pyxp file shows on the next render', () => {
  const module = (items) => ({ 'ui.pyxp': `from pyml import *\n@component\ndef Rule(): return pysx!(${items})` });
  const views = directoryWith({ 'a.phml': '<python>from ui import Rule</python><Rule />', ...module('hr {}') });
  const engine = new Engine({ views, cache: false });
  expect(engine.renderSync('a')).toBe('<hr>');
  writeFiles(views, module('br {}'));
  expect(engine.renderSync('a')).toBe('<br>');
});

test('the expansion keeps the Python around it, and runs as a .py file', () => {
  const text = `${IMPORT}\ndef f(xs):  # pysx!(\n    return pysx!(p { id: "a", for x in xs { x } })\n`;
  const expansion = expandPysx({ file: 'ui.pyxp', text });
  expect(expansion).toBe(`${IMPORT}
def f(xs):  # pysx!(
    return pysx.html(
        pysx.element(
            "p",
            pysx.attribute("id", "plain", "a"),
            [[pysx.text(x)] for x in xs],
        ),
    )
`);
  const views = directoryWith({ 'a.phml': '<python>import ui</python>{{ ui.f("<b") }}', 'ui.py': expansion });
  expect(new Engine({ views }).renderSync('a')).toBe('<p id="a">&lt;b</p>');
});

test('a value comes out as it does in a template', async () => {
  const engine = new Engine();
  const text = fc.string({ unit: fc.constantFrom(...'<>&"\'\n\r;:/(a ', 'javascript:', 'url(') });
  const values = fc.oneof(text, fc.constantFrom(null, true, false, 0, 1.5), fc.dictionary(fc.constant('a'), text));
  const names = fc.constantFrom('title', 'href', 'srcset', 'class', 'style', 'aria-x', 'hidden');
  const tags = fc.constantFrom('p', 'pre', 'textarea', 'title');
  const property = fc.asyncProperty(tags, names, values, async (tag, name, v) => {
    const written = await engine.renderString(`<${tag} :${name}="v">{{ v }}</${tag}>`, { v });
    expect(await engine.renderString(showing(`${tag} { ${name}: v, v }`), { v })).toBe(written);
  });
  await fc.assert(property, runs(200));
});

test('any run of tokens renders, or fails with a place in the macro', async () => {
  const engine = new Engine();
  const tokens = fc.constantFrom(
    ...'p br script A py if elif else for in async await v a-b a.b 1 1x : , - = * ( ) [ ] { } {} {v} pysx!() \\'.split(
      ' ',
    ),
    ...['"<"', '"\'"', 'f"{v}"', 'b"a"', 't"a"', '"\\x"', 'p {v}', 'if v {v}', 'for x in v {x}', 'id: v'],
  );
  const property = fc.asyncProperty(fc.array(tokens, { maxLength: 6 }), async (run) => {
    const outcome = await engine.renderString(showing(run.join(' ')), { v: 'ab' }).catch((error) => error);
    if (typeof outcome === 'string') return;
    expect(outcome).toBeInstanceOf(PhmlError);
    expect(outcome.code).toMatch(/^(PYTHON_SYNTAX|UNSUPPORTED_PYTHON|PYTHON_EXCEPTION|UNSAFE_VALUE)$/);
    expect([outcome.line, outcome.column > 'html = '.length]).toEqual([2, true]);
  });
  await fc.assert(property, runs(400));
});
