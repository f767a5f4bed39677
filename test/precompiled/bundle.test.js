import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { projectWith, ROOT } from '../support/precompiled.js';
import { launch } from '../support/server.js';
import { directoryWith } from '../support/views.js';
import { APP, describeError, directoriesIn, OPTIONS, outcomeOf, RENDERS } from './app.js';

const IMPORTS = {
  esm: `
    import express from 'express';
    import Koa from 'koa';
    import phml, { Engine, PhmlError } from 'phml';
    import phmlKoa from 'phml/koa';
    import precompiled from './views.js';`,
  cjs: `
    const express = require('express');
    const Koa = require('koa');
    const { default: phml, Engine, PhmlError } = require('phml');
    const phmlKoa = require('phml/koa').default;
    const precompiled = require('./views.js').default;`,
};

const SERVER = `
  const settings = { globals: { site: 'Teas' }, modules: { stock: { count: (name) => name.length } }, precompiled };
  const describe = (error) => ({ error: error instanceof PhmlError ? (${describeError})(error) : error.message });
  const views = phml(settings);
  const koa = new Koa().use(phmlKoa(settings)).use(async (ctx) => {
    const { view, locals, options, stream } = JSON.parse(ctx.query.render);
    await ctx.render(view, locals, { ...options, stream }).catch((error) => Object.assign(ctx, { status: 500, body: describe(error) }));
  });
  const attempts = {
    string: () => views.engine.renderString('a'),
    markdown: () => views.engine.render('computed', { text: 'a' }),
    cpython: () => new Engine({ precompiled, cpython: { runPython() {} } }).render('no-module'),
    files: () => new Engine().render('home'),
    precompile: () => new Engine().precompile(),
  };
  const server = express()
    .set('view', views.View)
    .use(views.middleware)
    .get('/koa', koa.callback())
    .get('/express', (req, res) => {
      const { view, locals, options, stream } = JSON.parse(req.query.render);
      if (options || stream) res.phml(view, locals, { ...options, stream });
      else res.render(view, locals);
    })
    .get('/attempt/:name', async (req, res) => res.send(await attempts[req.params.name]()))
    .use((error, req, res, next) => res.status(500).json(describe(error)))
    .listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

/** Express requires Node's modules, which a bundle in ESM cannot do unaided. */
const REQUIRE = `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`;

async function get(url) {
  const response = await fetch(url);
  return response.ok ? { html: await response.text() } : response.json();
}

test.each([
  ['esm', false],
  ['esm', true],
  ['cjs', false],
  ['cjs', true],
])(
  'a bundle in %s (minified: %s) serves the same pages and errors, with no files and no eval',
  async (format, minify) => {
    const main = format === 'esm' ? 'main.mjs' : 'main.cjs';
    const project = projectWith({ [main]: IMPORTS[format] + SERVER }, ['express', 'koa']);
    cpSync(APP, project, { recursive: true });
    const engine = new Engine({ ...directoriesIn(project), ...OPTIONS });
    engine.precompile(join(project, 'views.js'));
    const outcomes = await Promise.all(RENDERS.map((render) => outcomeOf(engine, render)));

    // The app's own file has the name of one that phml loads on first use.
    const deployed = directoryWith({ 'engine/cache.js': 'throw new Error("the wrong file")' });
    const { metafile } = await build({
      entryPoints: [join(project, main)],
      outfile: join(deployed, main),
      bundle: true,
      platform: 'node',
      banner: { js: format === 'esm' ? REQUIRE : '' },
      // Koa itself loads http-errors 1, which calls eval.
      alias: { 'http-errors': join(ROOT, 'node_modules/http-errors') },
      metafile: true,
      logLevel: 'error',
      format,
      minify,
    });
    const inputs = Object.keys(metafile.inputs).map((file) => readFileSync(file, 'utf8'));
    // The build marks each source file that it has inlined with a comment.
    const sources = [
      ...Object.keys(metafile.inputs),
      ...inputs.flatMap((text) => text.match(/^\/\/ \S+\.[jt]s$/gm) ?? []),
    ];
    expect(sources).toContain('// src/runtime/render.ts');
    const compiler = /parse5|py-ast|postcss|markdown-it|highlight\.js|src\/(?:compiler|markup|python|css|markdown)\//;
    expect(sources.filter((source) => compiler.test(source))).toEqual([]);

    for (const directory of Object.values(directoriesIn(project))) rmSync(directory, { recursive: true });
    const address = await launch(main, {
      cwd: deployed,
      env: { NODE_OPTIONS: '--disallow-code-generation-from-strings' },
    });
    for (const framework of ['express', 'koa']) {
      for (const [index, render] of RENDERS.entries()) {
        const { chunks, ...expected } = outcomes[index];
        const query = new URLSearchParams({ render: JSON.stringify(render) });
        expect(await get(`${address}/${framework}?${query}`), `${framework} ${render.view}`).toEqual(
          chunks ? { html: chunks.join('') } : expected,
        );
      }
    }

    for (const [name, words, place] of [
      ['string', 'renderString'],
      ['markdown', 'computed Markdown', { line: 2, column: 3 }],
      ['cpython', '`cpython` option', { line: 1, column: 23 }],
      ['files', '`precompiled` option'],
      ['precompile', 'precompiler'],
    ]) {
      const { error } = await get(`${address}/attempt/${name}`);
      expect(error, name).toMatchObject({ code: 'UNAVAILABLE', message: expect.stringContaining(words), ...place });
      expect(error.message).toContain('mark phml as external');
    }
  },
);
