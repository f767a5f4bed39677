// Bundles the source into a few files, since Node takes far longer to load hundreds. `tsc` writes the types.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** What every first render needs. They stay in `dependencies`, where audits and the types look for them. */
const INLINED = [
  'entities',
  'fastest-levenshtein',
  'html-tag-names',
  'html-void-elements',
  'lru-cache',
  'mathml-tag-names',
  'parse5',
  'py-ast',
  'svg-tag-names',
];

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const sources = ['src', 'adapters']
  .flatMap((directory) => readdirSync(directory, { recursive: true }).map((path) => `${directory}/${path}`))
  .filter((path) => path.endsWith('.ts'));

/** What `load` is given is a path in quotes, from `src` or from the built-in modules. Each must stay a file. */
const loadedLazily = sources
  .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/'(\w[\w/-]*)\.js'/g)])
  .flatMap(([, stem]) => [`src/${stem}.ts`, `src/runtime/modules/${stem}.ts`])
  .filter((path) => existsSync(path));

/** The path of a Markdown extra is made from its name. */
const extras = readdirSync('src/markdown/extras')
  .filter((file) => !file.endsWith('.d.ts'))
  .map((file) => `src/markdown/extras/${file}`);

const entryPoints = [
  'adapters/express.ts',
  'adapters/koa.ts',
  'src/runtime/entry.ts',
  'src/tree/index.ts',
  'src/site/index.ts',
  'src/cli/bin.ts',
  ...new Set(loadedLazily),
  ...extras,
];

/** The layers that an entry stands on. The command itself leaves the compiler to what it loads. */
function layersUnder(entry) {
  const [runtime, engine, compiler] = ['src/runtime/index.ts', 'src/index.ts', 'src/engine/cache.ts'];
  if (entry === 'src/cli/bin.ts') return [runtime, engine];
  return /^src\/(?:cli|format|manager|serve|site|tree)\//.test(entry) ? [runtime, engine, compiler] : [runtime];
}

/** Chunks are split by which entries reach them. With entries reaching the whole of a layer, it stays in few. */
const wholeLayers = {
  name: 'whole-layers',
  setup({ onLoad }) {
    const entries = new Map(entryPoints.map((path) => [resolve(path), layersUnder(path)]));
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!entries.has(path)) return undefined;
      const imports = entries.get(path).map((layer) => `import ${JSON.stringify(resolve(layer))};`);
      const contents = readFileSync(path, 'utf8').replace(/^(?:#!.*\n)?/, (hashbang) => hashbang + imports.join(''));
      return { contents, loader: 'ts' };
    });
  },
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
  plugins: [wholeLayers],
  outdir: 'dist',
  outbase: '.',
  // `load` finds its files from the chunk that it is in, and knows by the name that no app has bundled it again.
  chunkNames: 'src/[name]-[hash]',
  bundle: true,
  splitting: true,
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  // V8 builds the character set of each `\p{…}` in a literal as soon as it parses the file. This defers it to first use.
  supported: { 'regexp-unicode-property-escapes': false },
  logLevel: 'warning',
});

const notices = INLINED.map((name) => {
  const licence = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}`;
});
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
