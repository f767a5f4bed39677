import { typeError } from '../model/exceptions.js';
import { objectType, type PyType } from '../model/object.js';
import { Slot } from './slots.js';

/** The built-in type whose value the instances of `type` hold: `str`, `BaseException`, or else `object`. */
export function layoutOf(type: PyType): PyType {
  return (
    type.mro.findLast((base) => base !== objectType && !base.metaclass && base.members.has('__new__')) ?? objectType
  );
}

const FINAL_TYPES = new Set(
  `bool NoneType NotImplementedType ellipsis range slice function method builtin_function_or_method generator
   coroutine async_generator mappingproxy Union JsObject JsDecimal JsFunction`.split(/\s+/),
);

export function checkBases(bases: readonly PyType[]): void {
  const final = bases.find((base) => !base.metaclass && FINAL_TYPES.has(base.name));
  if (final) throw typeError(`type '${final.name}' is not an acceptable base type`);
  const layouts = new Set(bases.map(layoutOf));
  layouts.delete(objectType);
  if (layouts.size > 1 || haveRivalSlots(bases)) throw typeError('multiple bases have instance lay-out conflict');
}

/** Slots are laid out one class after another, so the classes that add any must form a single line. */
function haveRivalSlots(bases: readonly PyType[]): boolean {
  const addsSlots = (type: PyType) =>
    type.members.has('__slots__') && [...type.members.values()].some((member) => member instanceof Slot);
  const owners = bases.flatMap((base) => base.mro.find(addsSlots) ?? []);
  return owners.some((one) => owners.some((other) => !one.isSubtypeOf(other) && !other.isSubtypeOf(one)));
}
