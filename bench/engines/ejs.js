import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ejs from 'ejs';

export function load(views) {
  const filename = join(views, 'page.ejs');
  // The cache of includes is global, and each load must compile afresh.
  ejs.clearCache();
  return ejs.compile(readFileSync(filename, 'utf8'), {
    filename,
    // An include from the root needs no look at the disk, which a relative one does even when cached.
    root: views,
    cache: true,
    compileDebug: false,
    strict: true,
    localsName: 'it',
    rmWhitespace: true,
    // Saves a copy of the locals.
    unsafePrototypeLocals: true,
  });
}
