// Writes version-N/: the app as this build precompiles it, and what the compiler itself renders from the same files.
// Once a version is released its directory is never written again, as it stands for the modules that users have.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Engine } from 'phml';
import { runtime } from 'phml/runtime';
import { APP, directoriesIn, OPTIONS, outcomeOf, RENDERS } from './app.js';

const engine = new Engine({ ...directoriesIn(APP), ...OPTIONS });
const module = engine.precompile();
const directory = join(import.meta.dirname, `version-${module.match(/^version: (\d+),$/m)[1]}`);
const write = (name, text) => writeFileSync(join(directory, name), text.replaceAll(APP.replaceAll(sep, '/'), '/app'));

const renders = [];
for (const render of [...RENDERS, { view: 'computed', locals: { text: '*a* <b>' } }]) {
  // The wording of an error is free to improve.
  const { error, ...output } = await outcomeOf(engine, render);
  renders.push({ ...render, expected: error ? { error: { ...error, message: undefined } } : output });
}
mkdirSync(directory, { recursive: true });
write('views.js', module);
write('renders.json', `${JSON.stringify(renders, null, 2)}\n`);

const used = new Set(module.match(/(?<=^const \{ ).*(?= \} = runtime;$)/gm).flatMap((names) => names.split(', ')));
const unused = Object.keys(runtime).filter((name) => !used.has(name));
console.log(`Wrote ${directory}. It uses ${used.size} of the runtime's exports, and not: ${unused.join(', ')}`);
