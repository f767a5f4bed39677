import type { Instance, PyType } from '../../python/model/object.js';
import { intType } from '../../python/model/types.js';
import { str } from '../../python/protocols/text.js';
import { defineMixin, LibraryClass } from '../library-class.js';
import './index.js';
import { addMember } from './members.js';
import { nameOf, Roster, rosters } from './roster.js';
import { EnumType, IntEnum } from './types.js';

/** An `IntEnum` whose members are constants of a module, and count from `start`. Neither it nor they can be changed. */
export function libraryEnum(
  module: string,
  name: string,
  names: readonly string[],
  start: number,
): [type: PyType, members: ReadonlyMap<string, Instance>] {
  const type = new LibraryClass(module, name, [IntEnum], EnumType);
  const roster = new Roster(intType);
  rosters.set(type, roster);
  for (const [index, member] of names.entries()) addMember(type, roster, member, start + index);
  defineMixin(type).methods({ '__repr__()': (self) => `${module}.${str(nameOf(self))}` });
  type.givesDict = false;
  return [type, roster.byName];
}
