import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A views directory that holds `files`, and is removed when the process ends. */
export function viewsWith(files) {
  const views = mkdtempSync(join(tmpdir(), 'phml-soak-'));
  process.on('exit', () => rmSync(views, { recursive: true, force: true }));
  mkdirSync(join(views, 'components'));
  for (const [path, source] of Object.entries(files)) writeFileSync(join(views, path), source);
  return views;
}
