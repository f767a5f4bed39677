import * as fs from 'node:fs';
import { join } from 'node:path';
import { Engine, HypertextManager } from 'phml';
import { describe, expect, test } from 'vitest';
import { filesIn } from '../site/support.js';
import { phml } from '../support/cli.js';
import { giveToUser, IS_ROOT, shell, USER } from '../support/user.js';
import { directoryWith, failureOf } from '../support/views.js';

const RELEASED = fs.readFileSync(new URL('../precompiled/version-1/views.js', import.meta.url), 'utf8');
const MANAGER = `
  import { HypertextManager } from ${JSON.stringify(new URL('../../dist/adapters/express.js', import.meta.url))};
  new HypertextManager().load('views/page.phml').write(process.argv[2]);`;
const PAGE = `<p>${'page '.repeat(2000)}page</p>`;

/** Each writes what has `page` in it to a path. */
const WRITERS = {
  'render -o': (path) => `phml render views/page.phml -o ${path}`,
  'compile -o': (path) => `phml compile -o ${path}`,
  'manager.write': (path) => `"$NODE" write.mjs ${path}`,
};

function projectWith(files) {
  const root = directoryWith({ 'views/page.phml': PAGE, 'write.mjs': MANAGER, ...files });
  giveToUser(root);
  const at = (path) => join(root, path);
  return { root, at, read: (path) => fs.readFileSync(at(path), 'utf8') };
}

describe.skipIf(process.platform === 'win32')('writing', () => {
  describe.each([
    ['format', 'out/a.phml', '<p>  page</p>', (path) => `phml format ${path}`],
    ...Object.entries(WRITERS).map(([name, line]) => [name, 'out/a.js', RELEASED.slice(0, 200), line]),
  ])('%s', (_, file, old, write) => {
    test('keeps the mode, the owner and a symbolic link', () => {
      const { root, at, read } = projectWith({ [file]: old });
      fs.chmodSync(at(file), 0o2775);
      const link = file.replace('a.', 'link.');
      fs.symlinkSync(at(file), at(link));
      const { mode, uid, gid } = fs.statSync(at(file));
      expect(shell(root, `umask 077; ${write(link)}`, {}).status).toBe(0);
      expect(read(file)).not.toBe(old);
      expect(fs.statSync(at(file))).toMatchObject({ mode, uid, gid });
      expect(fs.readdirSync(at('out'))).toHaveLength(2);
    });

    test('keeps hard links', () => {
      const { root, at, read } = projectWith({ [file]: old });
      fs.linkSync(at(file), at('twin'));
      expect(shell(root, write(file)).status).toBe(0);
      expect(read('twin')).not.toBe(old);
      expect(read('twin')).toBe(read(file));
    });

    test('leaves a read-only file alone, also for root', () => {
      const { root, at, read } = projectWith({ [file]: old });
      fs.chmodSync(at(file), 0o444);
      for (const user of [USER, {}]) {
        const outcome = shell(root, write(file), user);
        expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('is read-only') });
      }
      expect(read(file)).toBe(old);
    });
  });

  describe.each(Object.entries(WRITERS))('%s', (_, write) => {
    test('writes into a pipe, and then into a device and standard output', () => {
      const { root, at, read } = projectWith();
      // Holding the pipe open lets `cat` end even if nothing is written.
      const line = `mkfifo pipe; (exec 3>pipe; ${write('pipe')}) & cat pipe; wait`;
      expect(shell(root, line).stdout).toContain(PAGE);
      expect(fs.statSync(at('pipe')).isFIFO()).toBe(true);

      expect(shell(root, write('/dev/null'))).toEqual({ status: 0, stdout: '', stderr: '' });
      expect(shell(root, write('/dev/stdout')).stdout).toContain(PAGE);
      shell(root, `echo first > log; { ${write('/dev/stdout')}; echo last; } >> log`);
      expect(read('log')).toMatch(/^first\n.*page.*last\n$/s);
    });
  });

  describe('what they share', () => {
    const [file, old, write] = ['out/a.js', 'old', WRITERS['render -o']];

    test('writes a file in a directory that it may not write', () => {
      const { root, read } = projectWith({ [file]: old });
      expect(shell(root, `chmod 555 out; ${write(file)}; s=$?; chmod 755 out; exit $s`).status).toBe(0);
      expect(read(file)).not.toBe(old);
    });

    test.runIf(IS_ROOT)("writes another user's file only if it may, and leaves it theirs", () => {
      const { root, at, read } = projectWith({ [file]: old });
      fs.chownSync(at(file), 0, 0);
      expect([shell(root, write(file)).status, read(file)]).toEqual([1, old]);
      fs.chmodSync(at(file), 0o666);
      expect([shell(root, write(file)).status, fs.statSync(at(file)).uid]).toEqual([0, 0]);
      expect(fs.readdirSync(at('out'))).toHaveLength(1);
    });

    test('writes through links that lead to nothing yet', () => {
      const { root, at, read } = projectWith({ 'deep/er/.keep': '' });
      shell(root, 'ln -s deep/er near; ln -s ../new/b.js deep/er/next.js; ln -s near/next.js a.js');
      expect(shell(root, write('a.js')).status).toBe(0);
      expect([fs.lstatSync(at('a.js')).isSymbolicLink(), read('deep/new/b.js').includes(PAGE)]).toEqual([true, true]);
    });

    test.each([1, 2])('leaves a file with %i names whole if there is no room', (names) => {
      const { root, at } = projectWith({ [file]: old });
      if (names === 2) fs.linkSync(at(file), at('twin'));
      expect(shell(root, `ulimit -f 1; ${write(file)}`).stderr).toContain('EFBIG');
      expect(filesIn(at('out'))).toEqual({ 'a.js': old });
    });
  });

  test('a slow reader of standard output gets all of a long page', () => {
    const { root } = projectWith({ 'views/page.phml': '{{ "a" * 1000000 }}' });
    const line = `${WRITERS['render -o']('/dev/stdout')} | { sleep 0.5; wc -c; }`;
    expect(Number(shell(root, line).stdout)).toBe(1_000_000);
  });

  test('a link that leads to itself is an error, and stays', async () => {
    const { at } = projectWith();
    fs.symlinkSync('a.html', at('a.html'));
    expect((await failureOf(() => new HypertextManager().parse('').write(at('a.html')))).code).toBe('UNWRITABLE_FILE');
    expect(fs.readlinkSync(at('a.html'))).toBe('a.html');
  });
});

describe('what a render has read', () => {
  const FILES = {
    'views/page.phml': '<python>import words</python><Card /><Markdown src="notes.md" />',
    'views/layout.phml': '<Slot />',
    'views/components/card.phml': '{{ 1 }}',
    'views/notes.md': 'notes',
    'views/words.py': '',
  };

  test.each(Object.keys(FILES).slice(1))('render -o does not overwrite %s', (file) => {
    const root = directoryWith(FILES);
    expect(phml(root, `render views/page.phml -o ${file}`).stderr).toContain('is an input');
    expect(filesIn(root)).toEqual(FILES);
  });

  test('nor the configuration of a site, under another name', () => {
    const root = directoryWith({ 'phml.yml': 'site: {}', 'src/pages/a.md': '' });
    fs.linkSync(join(root, 'phml.yml'), join(root, 'a.html'));
    expect(phml(root, 'render src/pages/a.md -o a.html').stderr).toContain('is an input');
  });

  test('a template can be written back from its tree', () => {
    const root = directoryWith(FILES);
    phml(root, 'render views/layout.phml --format json -o views/tree.json');
    expect(phml(root, 'render views/tree.json --format phml --indent 2 -o views/layout.phml').status).toBe(0);
  });

  test.each(Object.keys(FILES))('engine.precompile does not overwrite %s', async (file) => {
    const root = directoryWith(FILES);
    const error = await failureOf(() => new Engine({ views: join(root, 'views') }).precompile(join(root, file)));
    expect([error.code, filesIn(root)]).toEqual(['UNWRITABLE_FILE', FILES]);
  });

  test.each([true, false])('manager.write overwrites none of it, with cache %s', async (cache) => {
    const files = { ...FILES, 'added.phml': '{{ 2 }}' };
    const root = directoryWith(files);
    const manager = new HypertextManager({ views: join(root, 'views'), cache }).add(join(root, 'added.phml'));
    manager.load(join(root, 'views/page.phml')).render();
    for (const file of Object.keys(files)) {
      const error = await failureOf(() => manager.write(join(root, file), {}, { format: 'html' }));
      expect(error.message).toContain('is an input');
    }
    expect(filesIn(root)).toEqual(files);

    manager.parse('new').write(join(root, 'views/notes.md'));
    expect(filesIn(root)['views/notes.md']).toBe('new');
  });

  test('a manager saves a template, or plain HTML, to the file that it came from', async () => {
    const root = directoryWith({ 'a.phml': '<p>{{ 1 }}</p>', 'b.html': '<html><p>b</p></html>', 'c.html': '{{ 1 }}' });
    const edit = (file) => {
      const manager = new HypertextManager().load(join(root, file));
      manager.ast.children.push({ type: 'comment', value: 'seen' });
      manager.write(join(root, file), {}, { indent: 0 });
      return filesIn(root)[file];
    };
    expect(edit('a.phml')).toMatch(/\{\{ 1 \}\}.*seen/s);
    expect(edit('b.html')).toMatch(/<p>b.*seen/s);
    expect((await failureOf(() => edit('c.html'))).message).toContain('is an input');
  });
});

test('compile -o replaces a module of any release, or an empty file, and nothing else', () => {
  const root = directoryWith({ 'views/a.phml': '', 'old.js': RELEASED, 'empty.js': '', 'app.js': 'mine' });
  for (const file of ['old.js', 'old.js', 'empty.js']) expect(phml(root, `compile -o ${file}`).status).toBe(0);
  const refused = phml(root, 'compile -o app.js');
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('phml did not write app.js') });
  const files = filesIn(root);
  expect([files['app.js'], files['old.js']]).toEqual(['mine', files['empty.js']]);
});
