import type { Place, Source } from '../../errors/source.js';
import { published } from '../../errors/warning.js';
import { asMapping } from '../python/host/mapping.js';
import { ImportError, isRaised, ModuleNotFoundError, type PythonError } from '../python/model/exceptions.js';
import { PyObject, type PyType } from '../python/model/object.js';
import { findAttribute } from '../python/protocols/attributes.js';
import { callSpecial } from '../python/protocols/call.js';
import { toList } from '../python/protocols/iteration.js';
import { str } from '../python/protocols/text.js';
import { noteImport } from '../python/tasks.js';
import { BuiltinModule } from './builtin-module.js';
import { CPYTHON_HINT } from './finder.js';
import type { Modules } from './modules.js';
import type { SourceModule } from './source-module.js';
import { isStandardModule } from './standard-names.js';

export function importModule(modules: Modules, importer: Source, name: string, offset: number): unknown {
  try {
    return noteImport(modules.import(importer, name));
  } catch (error) {
    if (isOwnFailure(error, ModuleNotFoundError) && isStandardModule(name))
      warnIfCaught(error, modules, { source: importer, offset }, `CPython has the module ${name} and phml does not`);
    throw error;
  }
}

/** An older precompiled module gives its surplus argument, a number, in place of `importer`. */
export function importFrom(
  modules: Modules,
  module: unknown,
  moduleName: string,
  name: string,
  importer: Source | number,
  offset: number,
): unknown {
  try {
    return noteImport(modules.importFrom(module, moduleName, name));
  } catch (error) {
    if (typeof importer === 'object' && module instanceof BuiltinModule && isOwnFailure(error, ImportError))
      warnIfCaught(error, modules, { source: importer, offset }, `phml's ${moduleName} has no ${name}`);
    throw error;
  }
}

/** With no places, it is this import that failed, and not one in the module that it ran. */
function isOwnFailure(error: unknown, type: PyType): error is PythonError {
  return isRaised(error, type) && error.places.length === 0;
}

function warnIfCaught(error: PythonError, modules: Modules, place: Place, lack: string): void {
  const reason = `${lack}, so this import fails and the code goes on without it. To have it, ${CPYTHON_HINT}`;
  error.onCaught = () => modules.onWarning(published({ code: 'HIDDEN_IMPORT', place, reason }));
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
