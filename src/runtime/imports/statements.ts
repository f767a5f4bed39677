import type { Source } from '../../errors/source.js';
import { asMapping } from '../python/host/mapping.js';
import { PyObject } from '../python/model/object.js';
import { findAttribute } from '../python/protocols/attributes.js';
import { callSpecial } from '../python/protocols/call.js';
import { toList } from '../python/protocols/iteration.js';
import { str } from '../python/protocols/text.js';
import type { Modules } from './modules.js';
import type { SourceModule } from './source-module.js';

export function importModule(modules: Modules, importer: Source, name: string): unknown {
  return modules.import(importer, name);
}

export function importFrom(modules: Modules, module: unknown, moduleName: string, name: string): unknown {
  return modules.importFrom(module, moduleName, name);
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
