import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from './server.js';

const ROOT = join(import.meta.dirname, '../..');
export const BIN = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.phml);

/** Runs the `phml` command in a directory. The arguments have spaces between them. */
export function phml(cwd, args, nodeOptions = []) {
  const argv = [...nodeOptions, BIN, ...args.split(' ').filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, argv, { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** Runs `phml dev` or `phml preview` on a free port until the running test ends, and gives its origin. */
export function phmlServer(cwd, command, ...flags) {
  return launch(BIN, { cwd, args: [command, '--port', '0', ...flags] });
}
