import { helpers } from './html/helpers.js';
import { intl } from './intl/index.js';
import { builtins as collections } from './python/collections/index.js';
import { markHarmless } from './python/collections/key-counts.js';
import './python/dates/index.js';
import './python/host/functions.js';
import './python/host/objects.js';
import { builtins as numbers } from './python/numbers/index.js';
import { builtins as objects } from './python/objects/index.js';
import { builtins as printing } from './python/print.js';
import { builtins as text } from './python/text/index.js';

/** The names that are in scope when nothing else binds them. */
export const builtins: ReadonlyMap<string, unknown> = new Map(
  Object.entries({
    ...objects,
    ...numbers,
    ...text,
    ...collections,
    ...printing,
    ...helpers,
    Intl: intl,
    __name__: '__main__',
    __debug__: true,
  }),
);

for (const builtin of builtins.values()) markHarmless(builtin);
