import { objectType, typeType } from '../../python/model/object.js';
import { intType, strType } from '../../python/model/types.js';
import { LibraryClass } from '../library-class.js';

// They are bare here; the files beside this one give them their members.
export const EnumType = new LibraryClass('enum', 'EnumType', [typeType]);
export const Enum = new LibraryClass('enum', 'Enum', [objectType], EnumType);
/** Its members show in `str` and `format` as their values do. */
export const ReprEnum = new LibraryClass('enum', 'ReprEnum', [Enum], EnumType);
export const IntEnum = new LibraryClass('enum', 'IntEnum', [intType, ReprEnum], EnumType);
export const StrEnum = new LibraryClass('enum', 'StrEnum', [strType, ReprEnum], EnumType);
export const Flag = new LibraryClass('enum', 'Flag', [Enum], EnumType);
export const IntFlag = new LibraryClass('enum', 'IntFlag', [intType, ReprEnum, Flag], EnumType);
