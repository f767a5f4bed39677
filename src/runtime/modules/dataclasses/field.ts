import { Dict } from '../../python/collections/dict.js';
import { asMapping } from '../../python/host/mapping.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { Instance, PyObject, type PyType } from '../../python/model/object.js';
import { typeName } from '../../python/model/types.js';
import { MappingProxy } from '../../python/objects/namespaces.js';
import { callSpecial } from '../../python/protocols/call.js';
import { isTrue } from '../../python/protocols/truth.js';
import { LibraryClass } from '../library-class.js';

export function sentinel(name: string): PyObject {
  const type = new LibraryClass('dataclasses', name);
  type.givesDict = false;
  return new Instance(type);
}

export const MISSING = sentinel('_MISSING_TYPE');
export const fieldType = new LibraryClass('dataclasses', 'Field');

export class Field extends PyObject {
  name = '';
  annotation: unknown = null;
  kind: 'field' | 'ClassVar' | 'InitVar' = 'field';
  default: unknown = MISSING;
  factory: unknown = MISSING;
  init = true;
  repr = true;
  compare = true;
  /** Null leaves it to `compare`. */
  hash: boolean | null = null;
  /** Undefined leaves it to the class. */
  keywordOnly: boolean | undefined;
  metadata = new Dict();
  doc: unknown = null;

  get type(): PyType {
    return fieldType;
  }

  get hasDefault(): boolean {
    return this.default !== MISSING || this.factory !== MISSING;
  }
}

export function makeField(
  fallback: unknown = MISSING,
  factory: unknown = MISSING,
  init: unknown = true,
  repr: unknown = true,
  hash: unknown = null,
  compare: unknown = true,
  metadata: unknown = null,
  keywordOnly: unknown = MISSING,
  doc: unknown = null,
): Field {
  if (fallback !== MISSING && factory !== MISSING) throw valueError('cannot specify both default and default_factory');
  const entries = metadata === null ? [] : asMapping(metadata)?.entries();
  if (!entries) throw typeError(`mappingproxy() argument must be a mapping, not ${typeName(metadata)}`);
  return Object.assign(new Field(), {
    default: fallback,
    factory,
    init: isTrue(init),
    repr: isTrue(repr),
    hash: hash === null ? null : isTrue(hash),
    compare: isTrue(compare),
    metadata: new Dict(entries),
    keywordOnly: keywordOnly === MISSING ? undefined : isTrue(keywordOnly),
    doc,
  });
}

/** A dataclass's fields, with its `ClassVar`s and `InitVar`s. Undefined for any other class. */
export function declaredFields(type: PyType): Field[] | undefined {
  const fields = asMapping(type.lookup('__dataclass_fields__'));
  return fields && Array.from(fields.entries(), ([, field]) => field).filter((field) => field instanceof Field);
}

export function isStored({ kind }: Field): boolean {
  return kind === 'field';
}

define(fieldType, instancesOf(Field))
  .getters({
    name: (self) => self.name || null,
    type: (self) => self.annotation,
    default: (self) => self.default,
    default_factory: (self) => self.factory,
    init: (self) => self.init,
    repr: (self) => self.repr,
    hash: (self) => self.hash,
    compare: (self) => self.compare,
    metadata: (self) => new MappingProxy(self.metadata),
    kw_only: (self) => self.keywordOnly ?? MISSING,
    doc: (self) => self.doc,
  })
  .methods({
    '__set_name__(owner, name)': (self, owner, name) => callSpecial(self.default, '__set_name__', owner, name),
  });
