import { createRequire } from 'node:module';
import { PhmlError } from './errors/phml-error.js';
import { offTheClock } from './runtime/python/allowance.js';

/** The name that the build gives to the file that this is in. In an app's bundle, the files around are the app's. */
const OWN_CHUNK = /\/src\/chunk-\w+\.js(?:\?|$)/;

/**
 * Loads one of phml's own modules on first use. It must be synchronous, for `renderSync`; the path is from `src`.
 * `purpose` says what the module is for, if a bundled phml can come to ask for it.
 */
export function load<Module>(path: string, purpose = path): Module {
  if (OWN_CHUNK.test(import.meta.url)) return offTheClock(() => createRequire(import.meta.url)(`./${path}`));
  const remedy =
    "Use only precompiled views (the `precompiled` option), or mark phml as external in the bundler's settings";
  throw new PhmlError('UNAVAILABLE', `phml has been bundled, so it cannot load ${purpose}. ${remedy}`);
}
