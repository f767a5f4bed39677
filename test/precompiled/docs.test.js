import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { expect, test } from 'vitest';
import { projectWith, ROOT } from '../support/precompiled.js';
import { launch } from '../support/server.js';

const LISTEN = `const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

/** Each block of the page as the file that its first line names, with the views precompiled and then deleted. */
function builtProject(more) {
  const blocks = readFileSync(join(ROOT, 'docs/precompiling.md'), 'utf8').matchAll(
    /^```\w+\n\/\/ (\S+)\n(.*?)^```$/gms,
  );
  const files = Object.fromEntries(
    [...blocks].map(([, name, code]) => [name, code.replace('app.listen(3000);', LISTEN)]),
  );
  const cwd = projectWith({ ...files, 'views/hello.phml': 'Hello, {{ name }}', ...more }, ['express', 'koa', '@types']);
  execFileSync(process.execPath, ['build.js'], { cwd });
  rmSync(join(cwd, 'views'), { recursive: true });
  return cwd;
}

test.each(['express.js', 'koa.js'])('%s says hello', async (script) => {
  await request(await launch(script, { cwd: builtProject() }))
    .get('/')
    .expect(200, 'Hello, world');
});

test('TypeScript takes the module, and the View', () => {
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true, types: ['node'] };
  const cwd = builtProject({
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts'] }),
    'main.ts': `
      import express from 'express';
      import phml from 'phml';
      import precompiled from './views.js';
      express().set('view', phml({ precompiled }).View);`,
  });
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
