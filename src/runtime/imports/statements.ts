import type { Source } from '../../errors/source.js';
import { published } from '../../errors/warning.js';
import { asMapping } from '../python/host/mapping.js';
import { isRaised, ModuleNotFoundError } from '../python/model/exceptions.js';
import { PyObject } from '../python/model/object.js';
import { findAttribute } from '../python/protocols/attributes.js';
import { callSpecial } from '../python/protocols/call.js';
import { toList } from '../python/protocols/iteration.js';
import { str } from '../python/protocols/text.js';
import { noteImport } from '../python/tasks.js';
import { CPYTHON_HINT } from './finder.js';
import type { Modules } from './modules.js';
import type { SourceModule } from './source-module.js';
import { isStandardModule } from './standard-names.js';

export function importModule(modules: Modules, importer: Source, name: string, offset: number): unknown {
  try {
    return noteImport(modules.import(importer, name));
  } catch (error) {
    // With no places, it is this import that failed, and not one in the module that it ran.
    if (isRaised(error, ModuleNotFoundError) && error.places.length === 0 && isStandardModule(name)) {
      const reason = `CPython has the module ${name} and phml does not, so this import fails and the code goes on without it. To have it, ${CPYTHON_HINT}`;
      const warning = published({ code: 'HIDDEN_IMPORT', place: { source: importer, offset }, reason });
      error.onCaught = () => modules.onWarning(warning);
    }
    throw error;
  }
}

export function importFrom(modules: Modules, module: unknown, moduleName: string, name: string): unknown {
  return noteImport(modules.importFrom(module, moduleName, name));
}

/** `from module import *`. */
export function importAll(modules: Modules, module: unknown, moduleName: string, into: SourceModule): void {
  const listed = findAttribute(module, '__all__');
  const names =
    listed == null ? namesIn(module).filter((name) => !name.startsWith('_')) : toList(listed).map((name) => str(name));
  for (const name of names) into.set(name, modules.importFrom(module, moduleName, name));
}

function namesIn(module: unknown): string[] {
  const names =
    module instanceof PyObject
      ? toList(callSpecial(module, '__dir__'))
      : (asMapping(module)?.keys() ?? Object.keys(Object(module)));
  return Array.from(names, (name) => str(name));
}
