import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readData } from '../../dist/src/cli/data.js';
import { phml } from '../support/cli.js';
import { directoryWith, failureOf } from '../support/views.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const SITE = {
  'views/layout.phml': '<main><Slot /></main>',
  'views/components/card.phml': '<python>Props = {"title": ""}</python><b>{{ title }}</b>',
  'views/teas/page.phml': '<p id="a"><Card :title="name" /></p>',
};

test.each(['', 'rendr', 'render', 'check --nope', 'format --indent x', 'render a --data a.txt', 'compile -o a.phml'])(
  '"phml %s" is wrong usage',
  (args) => {
    const outcome = phml(directoryWith(), args);
    expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--help') });
  },
);

test('--version loads no library but commander', () => {
  const { version } = JSON.parse(read(import.meta.dirname, '../../package.json'));
  const probe = `process.on('exit', () => console.error(Object.keys(require.cache).join(' ')))`;
  const directory = directoryWith({ 'probe.cjs': probe });
  const { status, stdout, stderr } = phml(directory, '--version', ['--require', './probe.cjs']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: `${version}\n` });
  expect([...new Set(stderr.match(/(?<=node_modules.)[\w-]+/g))]).toEqual(['commander']);
});

describe('render', () => {
  test('finds the layouts and components around a file, and merges its data', () => {
    const site = directoryWith({ ...SITE, 'a.json': '{"name": "a"}', 'b.yml': 'name: <b>' });
    expect(phml(site, 'render views/teas/page.phml -d a.json -d b.yml -o out/page.html').status).toBe(0);
    expect(read(site, 'out/page.html')).toBe('<main><p id="a"><b>&lt;b&gt;</b></p></main>');
    expect(phml(site, 'render views/teas/page.phml -d a.json --no-layout').stdout).toBe('<p id="a"><b>a</b></p>');
  });

  test('--format turns a template into its tree and back', () => {
    const site = directoryWith({ ...SITE, 'a.json': '{"name": "a"}' });
    expect(phml(site, 'render views/teas/page.phml --format json -o views/tree.json').status).toBe(0);
    expect(JSON.parse(read(site, 'views/tree.json'))).toMatchObject({ type: 'root' });
    expect(phml(site, 'render views/tree.json --format phml').stdout).toBe(SITE['views/teas/page.phml']);
    expect(phml(site, 'render views/tree.json -d a.json').stdout).toContain('<b>a</b>');
  });

  test.each([
    ['a.pyxp', 'a = 1', 'a.pyxp is Python'],
    ['a.phml', '{{ pysx!(b {}) }}', 'pysx!( ) works only in <python>'],
  ])('says where pysx belongs: %s', (name, text, reason) => {
    const outcome = phml(directoryWith({ [name]: text }), `render ${name}`);
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
  });

  test('a fault has its position and no stack, and files stay as they are', () => {
    const site = directoryWith({ ...SITE, 'out.html': 'old' });
    const { status, stderr } = phml(site, 'render views/teas/page.phml --strict -o out.html');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^views.teas.page\.phml:1:25: NameError/);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(read(site, 'out.html')).toBe('old');
    expect(phml(site, 'render out.html -o ./out.html').stderr).toContain('is an input');
    expect(phml(site, 'render no.phml')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'error: there is no file no.phml\n',
    });
  });
});

describe('data', () => {
  const dataIn = (name, text) => readData(join(directoryWith({ [name]: text }), name));

  test.each([
    ['a.json', '\uFEFF{"a": 12345678901234567890,\r\n\t"b": [1, 1.5]}', { a: 12345678901234567890n, b: [1, 1.5] }],
    ['a.yaml', 'a: &a {b: 1}\nc: {<<: *a, d: no}', { a: { b: 1 }, c: { b: 1, d: 'no' } }],
    ['a.yaml', '# nothing', {}],
  ])('%s: %j', (name, text, expected) => {
    expect(dataIn(name, text)).toEqual(expected);
  });

  test.each([
    ['a.json', '{\n "a": 1,\n}', 3, 1],
    ['a.json', '{\n "a": nope\n}', 2, 8],
    ['a.json', '{\n "a": [', 2, 8],
    ['a.json', '', 1, 1],
    ['a.json', '\n[1]', 2, 1],
    ['a.yaml', 'a: 1\na: 2', 2, 1],
    ['a.yaml', 'a:\u00a01\nb: 2', 1, 3],
    ['a.yaml', 'a: 1\nb: *c', 2, 4],
    ['a.yaml', 'a: 1\nb: !odd 2', 2, 4],
    ['a.yaml', 'a: 1\n---\nb: 2', 2, 1],
  ])('%s: %j fails at %i:%i', async (name, text, line, column) => {
    expect(await failureOf(() => dataIn(name, text))).toMatchObject({ code: 'INVALID_DATA', line, column });
  });
});

describe('check', () => {
  test('goes on after an error, and reports each problem once', () => {
    const site = directoryWith({
      ...SITE,
      'views/components/bad.phml': '\n<div>',
      'views/components/unused.phml': '<Nothing />',
      'views/a.phml': '<Bad />',
      'views/b.phml': '<Bad />',
      'views/c.phml': '<Card><i slot="x"></i></Card>',
      'views/shop/layout.phml': '<p>',
      'lib/cards.pyxp': 'from pyml import pysx\na = pysx!(br { "a" })',
      'lib/tools.py': 'def f(:',
    });
    const { status, stdout } = phml(site, 'check --json --scopes lib');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).map(({ file, line, severity, code }) => [file, line, severity, code])).toEqual([
      [join('lib/cards.pyxp'), 2, 'error', 'PYTHON_SYNTAX'],
      [join('lib/tools.py'), 1, 'error', 'PYTHON_SYNTAX'],
      [join('views/c.phml'), 1, 'warning', 'UNKNOWN_SLOT'],
      [join('views/components/bad.phml'), 2, 'error', 'UNBALANCED_TAG'],
      [join('views/components/unused.phml'), 1, 'error', 'UNKNOWN_COMPONENT'],
      [join('views/shop/layout.phml'), 1, 'error', 'INVALID_LAYOUT'],
    ]);
    expect(phml(site, 'check views/c.phml').status).toBe(0);
    expect(phml(site, 'check views/c.phml --fail-on-warnings').status).toBe(1);
  });

  const problemsIn = (files, flags = '') =>
    JSON.parse(phml(directoryWith({ ...SITE, ...files }), `check --json ${flags}`).stdout).map(
      ({ file, line, code }) => `${basename(file)}:${line} ${code}`,
    );

  test('reports every error of a file, and none that follows from another', () => {
    const lines = [
      '<p>{{ 1 + }}</p>',
      '<Crad><b slot="x" @let="y">',
      '{{ 2 * }}</b></Crad>',
      '<div @if="a b"><Slot /></div>',
      '<div @else><Slot /></div>',
      '<Card titel="x" />',
      '<hr><p @else></p>',
    ];
    const files = {
      'views/components/a.phml': lines.join('\n'),
      'views/b.phml': '<python>from ui import Teas\n1 +</python>\n<Teas />\n{{ pysx!(b {}) }}',
      'views/c.phml': '<Card titel="x" />\n<script>{{ x }}</script>',
    };
    expect(problemsIn(files)).toEqual([
      'b.phml:2 PYTHON_SYNTAX',
      'b.phml:4 PYTHON_SYNTAX',
      'c.phml:1 UNKNOWN_PROP',
      'c.phml:2 LITERAL_BRACES',
      'a.phml:1 PYTHON_SYNTAX',
      'a.phml:2 UNKNOWN_COMPONENT',
      'a.phml:3 PYTHON_SYNTAX',
      'a.phml:4 PYTHON_SYNTAX',
      'a.phml:6 UNKNOWN_PROP',
      'a.phml:7 INVALID_DIRECTIVE',
    ]);
  });

  test('looks for the modules and the layout that a file names', () => {
    const found = 'import math, collections.abc, kit.ui, db.users\nfrom . import kit\nfrom .kit.ui import a';
    const files = {
      'views/kit/ui.pyxp': 'from pyml import pysx\nfrom .gone import a\ntry: import b\nexcept ImportError: pass',
      'views/a.phml': `<python>\n${found}\nLayout = "layout"\n</python>`,
      'views/b.phml': '<python>\nimport mth\nimport kit.iu\nLayout = "layuot"\n</python>{{ 1 + }}',
    };
    expect(problemsIn(files, '--module db')).toEqual([
      'b.phml:2 UNKNOWN_MODULE',
      'b.phml:3 UNKNOWN_MODULE',
      'b.phml:4 VIEW_NOT_FOUND',
      'b.phml:5 PYTHON_SYNTAX',
      'ui.pyxp:2 UNKNOWN_MODULE',
    ]);
  });

  test('does not pass for want of files', () => {
    expect(phml(directoryWith(), 'check')).toMatchObject({ status: 1, stderr: 'error: there are no templates in .\n' });
  });
});

describe('format', () => {
  test('keeps line ends and marks, and goes on past files that it must not touch', () => {
    const wide = Buffer.from('\uFEFF<p> a</p>', 'utf16le');
    const site = directoryWith({ 'a.phml': '<div>', 'b.phml': wide, 'c.phml': '\uFEFF<div><p>a</p></div>\r\n' });
    expect(phml(site, 'format c.phml --check')).toMatchObject({ status: 1, stdout: 'c.phml\n' });
    const { status, stdout, stderr } = phml(site, 'format');
    expect({ status, stdout }).toEqual({ status: 1, stdout: 'c.phml\n' });
    expect(stderr.match(/^\w\.phml:1:1/gm)).toEqual(['a.phml:1:1', 'b.phml:1:1']);
    expect([read(site, 'a.phml'), readFileSync(join(site, 'b.phml'))]).toEqual(['<div>', wide]);
    expect(read(site, 'c.phml')).toBe('\uFEFF<div>\r\n  <p>a</p>\r\n</div>\r\n');
  });

  test('looks at components, layouts and stylesheets', () => {
    const site = directoryWith({
      'components/box.phml': '<div><Slot /></div>\n',
      'boxed.phml': '<Box><p>a</p></Box>\n',
      'logs/layout.phml': '<pre><Slot /></pre>\n',
      'logs/today.phml': 'a   b\n',
      'menu.phml': '<nav><li>a</li><li>b</li></nav>\n',
      'site.css': 'nav > li { display: inline-block }',
    });
    expect(phml(site, 'format --css site.css').stdout).toBe('boxed.phml\n');
    expect(read(site, 'boxed.phml')).toBe('<Box>\n  <p>a</p>\n</Box>\n');
  });
});

test('compile writes a module, and leaves it after a fault', () => {
  const site = directoryWith({ ...SITE, 'broken/a.phml': '<div>' });
  expect(phml(site, 'compile --out views.js').status).toBe(0);
  const module = read(site, 'views.js');
  expect(module).toContain("from 'phml/runtime'");
  expect(phml(site, 'compile broken --out views.js').status).toBe(1);
  expect(read(site, 'views.js')).toBe(module);
});

test('expand prints the JavaScript of a view', async () => {
  const { stdout } = phml(directoryWith(SITE), 'expand views/teas/page.phml');
  expect(stdout).toContain('$name');
  expect((await import(`data:text/javascript,${encodeURIComponent(stdout)}`)).default).toBeTypeOf('function');
});

test('expand prints the Python of a .pyxp file', () => {
  const site = directoryWith({ 'a.pyxp': 'from pyml import pysx\na = pysx!(p { "b" })\n' });
  const { stdout } = phml(site, 'expand a.pyxp');
  expect(stdout).toMatch(/^from pyml import pysx\na = pysx\.html\(.*"b"/s);
  expect(stdout).not.toContain('pysx!');
});
