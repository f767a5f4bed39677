import { typeError, valueError } from '../../python/model/exceptions.js';
import type { PyType } from '../../python/model/object.js';
import { typeOf } from '../../python/model/types.js';
import { Slot } from '../../python/objects/slots.js';
import { probeAttribute } from '../../python/protocols/attributes.js';
import { repr } from '../../python/protocols/text.js';
import { annotationsIn, outermostName } from '../annotations.js';
import { declaredFields, Field, isStored, MISSING, makeField } from './field.js';

/** The fields of a class, after those that it inherits. Each `field(...)` in the class gives way to its default. */
export function collectFields(type: PyType, allKeywordOnly: boolean): Field[] {
  const inherited = type.mro
    .slice(1)
    .reverse()
    .flatMap((base) => declaredFields(base) ?? []);
  const fields = new Map(inherited.map((field) => [field.name, field]));
  let isPastMarker = false;
  for (const [name, annotation] of annotationsIn(type.members)) {
    const marker = outermostName(annotation);
    if (marker === 'KW_ONLY') {
      if (isPastMarker) throw typeError(`'${name}' is KW_ONLY, but KW_ONLY has already been specified`);
      isPastMarker = true;
      continue;
    }
    const field = takeField(type, name);
    field.name = name;
    field.annotation = annotation;
    field.kind = marker === 'ClassVar' || marker === 'InitVar' ? marker : 'field';
    checkField(field);
    field.keywordOnly ??= allKeywordOnly || isPastMarker;
    fields.set(name, field);
  }
  for (const [name, member] of type.members) {
    if (member instanceof Field) throw typeError(`'${name}' is a field but has no type annotation`);
  }
  return [...fields.values()];
}

function takeField(type: PyType, name: string): Field {
  const value = probeAttribute(type, name);
  if (!(value instanceof Field)) return makeField(value instanceof Slot ? MISSING : value);
  if (value.default === MISSING) type.members.delete(name);
  else type.members.set(name, value.default);
  return value;
}

function checkField(field: Field): void {
  const { name } = field;
  if (!isStored(field) && field.factory !== MISSING) throw typeError(`field ${name} cannot have a default factory`);
  if (field.kind === 'ClassVar' && field.keywordOnly !== undefined) {
    throw typeError(`field ${name} is a ClassVar but specifies kw_only`);
  }
  const defaultType = typeOf(field.default);
  if (isStored(field) && defaultType.lookup('__hash__') === null) {
    throw valueError(`mutable default ${repr(defaultType)} for field ${name} is not allowed: use default_factory`);
  }
}
