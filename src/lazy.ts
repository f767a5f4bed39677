import { createRequire } from 'node:module';

/** Loads one of phml's own modules on first use. It must be synchronous, for `renderSync`; the path is from `src`. */
export function load<Module>(path: string): Module {
  return createRequire(import.meta.url)(`./${path}`);
}
