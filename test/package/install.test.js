import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import request from 'supertest';
import { expect, test } from 'vitest';
import { launch } from '../support/server.js';
import { directoryWith, writeFiles } from '../support/views.js';

const ROOT = join(import.meta.dirname, '../..');
const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

function run(command, cwd) {
  try {
    execSync(command, { cwd, stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

function tarball() {
  const directory = directoryWith();
  run(`npm pack --pack-destination "${directory}"`, ROOT);
  return join(directory, readdirSync(directory)[0]);
}

/** A repository of the working tree, so that changes are tested before they are committed. */
function gitUrl() {
  const directory = directoryWith();
  const filter = (path) => !['.git', 'node_modules'].includes(relative(ROOT, path));
  cpSync(ROOT, directory, { recursive: true, filter });
  run('git init && git add --all', directory);
  run('git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -m Test', directory);
  return `git+${pathToFileURL(directory)}`;
}

test.each([
  ['a tarball', 'express', tarball],
  ['a tarball', 'koa', tarball],
  ['git', 'express', gitUrl],
  ['git', 'koa', gitUrl],
])('installed from %s beside %s alone, it type-checks and serves a page', async (_, framework, source) => {
  const names = ['typescript', '@types/node', framework, `@types/${framework}`];
  const dependencies = Object.fromEntries(names.map((name) => [name, devDependencies[name]]));
  const files = [`${framework}.mts`, `${framework}.cts`];
  const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: false, types: ['node'] };
  const app = directoryWith({
    'package.json': JSON.stringify({ private: true, dependencies }),
    'tsconfig.json': JSON.stringify({ compilerOptions, files }),
  });
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });

  run(`npm install --prefer-offline --no-audit --no-fund "${source()}"`, app);
  expect(['express', 'koa'].filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([framework]);
  run('npx --no -- tsc', app);
  run('npx --no -- phml check', app);
  run('npx --no -- phml new site && npx --no -- phml build site --fail-on-warnings', app);
  for (const file of files) {
    const response = await request(await launch(file.replace(/ts$/, 'js'), { cwd: app }))
      .get('/')
      .expect(200);
    expect(response.text.trim()).toBe('<h1>Hello, World<br></h1>');
  }
});

test('the tarball holds a fresh build and little else', () => {
  writeFiles(ROOT, { 'dist/stale.js': '' });
  const directory = directoryWith();
  run(`tar -xzf "${tarball()}" --strip-components 1`, directory);
  expect(readdirSync(directory).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json', 'starter']);
  expect(readdirSync(join(directory, 'dist')).sort()).toEqual(['THIRD-PARTY-LICENSES.txt', 'adapters', 'src']);
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
