import { join } from 'node:path';
import pug from 'pug';

export function load(views) {
  // `self` is how Pug does without its stand-in for `with`.
  return pug.compileFile(join(views, 'page.pug'), { compileDebug: false, self: true });
}
