import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { phml } from '../support/cli.js';
import { giveToUser, shell } from '../support/user.js';
import { directoryWith, writeFiles } from '../support/views.js';
import { filesIn, inProject, siteWith } from './support.js';

const FIRST = { 'a.md': 'old', '/public/gone/deep/b.txt': 'b', '/public/file': 'file', '/public/folder/c.txt': 'c' };

/** A file goes, one comes, and a file and a directory change places. */
function edit(directory) {
  fs.rmSync(join(directory, 'public'), { recursive: true });
  writeFiles(directory, inProject({ 'a.md': 'new', '/public/file/d.txt': 'd', '/public/folder': 'file' }));
}

const namesIn = (directory) => fs.readdirSync(directory, { recursive: true }).sort();
const stateOf = (directory) => ({ names: namesIn(directory), files: filesIn(directory) });

async function builtAndEdited() {
  const { site, directory } = siteWith({ ...FIRST, '/out/.git/HEAD': 'mine', '/out/lost+found/x': 'mine' });
  expect((await site.build()).errors).toEqual([]);
  edit(directory);
  return { site, directory, out: join(directory, 'out') };
}

const AFTER = '.git .git/HEAD .phml-site.json a a/index.html file file/d.txt folder lost+found lost+found/x'.split(' ');

test('a build keeps the directory, for a volume or a server that is in it', async () => {
  const { site, directory } = siteWith(FIRST);
  await site.build();
  const out = join(directory, 'out');
  const inodes = () => [out, join(out, 'a')].map((path) => fs.statSync(path).ino);
  const before = inodes();
  edit(directory);
  expect((await site.build()).errors).toEqual([]);
  expect([inodes(), namesIn(out)]).toEqual([before, AFTER.filter((name) => !/^(?:\.git|lost)/.test(name))]);
});

test('a first build that fails leaves no directory', async () => {
  const { site, directory } = siteWith({ '/phml.yml': 'site: {dest: a/b}', 'page.phml': '{{ 1 / 0 }}' });
  expect((await site.build()).errors).toHaveLength(1);
  expect(fs.readdirSync(directory)).toEqual(['phml.yml', 'src']);
});

test('builds at the same time leave each other alone', async () => {
  const { site, directory, out } = await builtAndEdited();
  let other;
  const onProgress = () => {
    other ??= phml(directory, 'build');
  };
  const results = await Promise.all([site.build({ onProgress }), site.build()]);
  expect([other.status, results.flatMap(({ errors }) => errors), namesIn(out)]).toEqual([0, [], AFTER]);
});

test('a build whose draft has been removed publishes nothing', async () => {
  const { site, out } = await builtAndEdited();
  const before = stateOf(out);
  const drafts = () => fs.readdirSync(out).filter((name) => !before.names.includes(name));
  const onProgress = ({ done }) => done === 1 && fs.rmSync(join(out, drafts()[0]), { recursive: true });
  expect((await site.build({ onProgress })).errors).toMatchObject([{ error: { code: 'UNWRITABLE_FILE' } }]);
  expect(stateOf(out)).toEqual(before);
});

describe.skipIf(process.platform === 'win32')('as another process', () => {
  test('it builds where the parent is not writable', async () => {
    const { directory, out } = await builtAndEdited();
    giveToUser(directory);
    expect(shell(directory, 'chmod 555 .; phml build; s=$?; chmod 755 .; exit $s').status).toBe(0);
    expect(namesIn(out)).toEqual(AFTER);
  });

  test('a build that cannot replace one file puts the others back', async () => {
    const { directory, out } = await builtAndEdited();
    giveToUser(directory);
    const before = stateOf(out);
    const { stderr } = shell(directory, 'chmod 555 out/a; phml build; chmod 755 out/a');
    expect([stderr, stateOf(out)]).toEqual([expect.stringContaining('EACCES'), before]);
  });

  /** The process kills itself just before a rename. */
  const KILLER = `
    const fs = require('node:fs');
    const { renameSync } = fs;
    let left = Number(process.env.RENAMES);
    fs.renameSync = (...given) => (left-- > 0 ? renameSync(...given) : process.kill(process.pid, 'SIGKILL'));
    require('node:module').syncBuiltinESMExports();`;

  test('wherever a build is killed, the next one first brings the last output back', async () => {
    const { site, directory, out } = await builtAndEdited();
    const before = stateOf(out);
    writeFiles(directory, { 'killer.cjs': KILLER });
    const survives = (renames) =>
      shell(directory, `RENAMES=${renames} "$NODE" -r ./killer.cjs "$BIN" build`, {}).status === 0;
    let renames = 0;
    for (; !survives(renames); renames++) {
      await expect(site.build({ signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
      expect(stateOf(out)).toEqual(before);
      expect(fs.readdirSync(directory)).toEqual(['killer.cjs', 'out', 'public', 'src']);
    }
    expect([renames > 5, namesIn(out)]).toEqual([true, AFTER]);
  });

  test('phml new takes a fresh repository', () => {
    const directory = directoryWith({ 'a/.git/HEAD': 'mine', 'b/.git/HEAD': '', 'b/.gitignore': 'mine' });
    expect([phml(directory, 'new a').status, phml(directory, 'new b').status]).toEqual([0, 1]);
    expect(filesIn(directory)).toMatchObject({ 'a/.git/HEAD': 'mine', 'a/phml.yml': expect.any(String) });
  });

  test.each(['new/site', 'empty', 'repository'])('phml new %s leaves nothing when it fails', (name) => {
    const directory = directoryWith({ 'repository/.git/HEAD': 'mine' });
    fs.mkdirSync(join(directory, 'empty'));
    const before = stateOf(directory);
    expect(shell(directory, `ulimit -f 1; phml new ${name}`, {}).stderr).toContain('EFBIG');
    expect(stateOf(directory)).toEqual(before);
  });
});
