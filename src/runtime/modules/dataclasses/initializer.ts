import { typeError } from '../../python/model/exceptions.js';
import { GeneratedFunction, type UserFunction } from '../../python/model/function.js';
import type { PyType } from '../../python/model/object.js';
import { setAttribute, setPlainAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { callMethod } from '../../python/statements/calls.js';
import { type Field, isStored, MISSING } from './field.js';

/** The fields that `__init__` takes, by position and then by keyword alone. */
export function parametersOf(fields: readonly Field[]): [positional: Field[], keywordOnly: Field[]] {
  const taken = fields.filter(({ init, kind }) => init && kind !== 'ClassVar');
  return [taken.filter(({ keywordOnly }) => !keywordOnly), taken.filter(({ keywordOnly }) => keywordOnly)];
}

function checkOrder(positional: readonly Field[]): void {
  for (const [index, field] of positional.entries()) {
    const previous = positional[index - 1];
    if (previous?.hasDefault && !field.hasDefault) {
      throw typeError(`non-default argument '${field.name}' follows default argument '${previous.name}'`);
    }
  }
}

export function makeInitializer(
  type: PyType,
  fields: readonly Field[],
  isFrozen: boolean,
  hasSlots: boolean,
): UserFunction {
  const [positional, keywordOnly] = parametersOf(fields);
  checkOrder(positional);
  const parameters = [...positional, ...keywordOnly];
  const spell = ({ name, hasDefault }: Field) => (hasDefault ? `${name}?` : name);
  const words = [
    'self',
    '/',
    ...positional.map(spell),
    ...(keywordOnly.length > 0 ? ['*'] : []),
    ...keywordOnly.map(spell),
  ];

  const store = isFrozen ? setPlainAttribute : setAttribute;
  const withIndex = (field: Field) => ({ field, index: parameters.indexOf(field) });
  // A plain default that `__init__` does not take is read from the class, unless a slot has replaced it there.
  const isAssigned = (field: Field) => field.init || field.factory !== MISSING || (hasSlots && field.hasDefault);
  const assigned = fields.filter((field) => isStored(field) && isAssigned(field)).map(withIndex);
  const passedOn = fields.filter(({ kind }) => kind === 'InitVar').map(withIndex);
  const hasPostInit = type.lookup('__post_init__') !== undefined;

  return new GeneratedFunction(`${type.qualifiedName}.__init__`, words.join(', '), (self, ...given) => {
    for (const { field, index } of assigned) store(self, field.name, valueFor(field, given[index]));
    if (!hasPostInit) return;
    callMethod(
      self,
      '__post_init__',
      passedOn.map(({ field, index }) => valueFor(field, given[index])),
    );
  });
}

function valueFor(field: Field, given: unknown): unknown {
  if (given !== undefined) return given;
  return field.factory === MISSING ? field.default : call(field.factory, []);
}
