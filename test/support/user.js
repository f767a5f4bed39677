import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BIN } from './cli.js';

export const IS_ROOT = process.getuid?.() === 0;

/** Permissions do not bind root, so root runs the command as someone else. */
export const USER = IS_ROOT ? { uid: 65534, gid: 65534 } : {};

export function giveToUser(directory) {
  if (!IS_ROOT) return;
  for (const path of ['', ...readdirSync(directory, { recursive: true })])
    lchownSync(join(directory, path), USER.uid, USER.gid);
}

/** Runs a line of `sh` as `USER`, or as `user`. It has the command `phml`. */
export function shell(cwd, line, user = USER) {
  const args = ['-c', `phml() { "$NODE" "$BIN" "$@"; }; ${line}`];
  const env = { ...process.env, NODE: process.execPath, BIN };
  const { status, stdout, stderr } = spawnSync('sh', args, { cwd, env, encoding: 'utf8', timeout: 30_000, ...user });
  return { status, stdout, stderr };
}
