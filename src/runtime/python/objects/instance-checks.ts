import { typeError } from '../model/exceptions.js';
import { Instance, PyType, typeType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { isInstance, typeOf } from '../model/types.js';
import { isDecimal, isDecimalClass } from '../numbers/decimal-classes.js';
import { probeAttribute } from '../protocols/attributes.js';
import { callSpecial } from '../protocols/call.js';
import { HostMethod } from '../protocols/host-members.js';
import { isTrue } from '../protocols/truth.js';
import { Union } from './union.js';

/** Python's `isinstance`. */
export function isInstanceOf(value: unknown, classes: unknown): boolean {
  if (classes instanceof PyType && (classes.type === typeType || typeOf(value) === classes))
    return belongsTo(value, classes);
  const options = optionsIn(classes);
  if (options) return options.some((option) => isInstanceOf(value, option));
  const jsClass = asJsClass(classes);
  if (jsClass) return value instanceof jsClass;
  const answer = callSpecial(classes, '__instancecheck__', value);
  if (answer === undefined) throw typeError('isinstance() arg 2 must be a type, a tuple of types, or a union');
  return isTrue(answer);
}

/** `type.__instancecheck__`. A proxy may claim another class by overriding `__class__`. */
export function belongsTo(value: unknown, type: PyType): boolean {
  if (isInstance(value, type) || (isDecimalClass(type) && isDecimal(value))) return true;
  const claimed = value instanceof Instance && value.type.overrides('__class__') && probeAttribute(value, '__class__');
  return claimed instanceof PyType && claimed.isSubtypeOf(type);
}

/** Python's `issubclass`. */
export function isSubclassOf(subclass: unknown, classes: unknown): boolean {
  const options = optionsIn(classes);
  if (options) return options.some((option) => isSubclassOf(subclass, option));
  const jsClass = asJsClass(classes);
  if (jsClass) {
    const jsSubclass = asJsClass(subclass);
    if (!jsSubclass && !(subclass instanceof PyType)) throw typeError('issubclass() arg 1 must be a class');
    return jsSubclass === jsClass || jsSubclass?.prototype instanceof jsClass;
  }
  const answer = callSpecial(classes, '__subclasscheck__', subclass);
  if (answer === undefined) throw typeError('issubclass() arg 2 must be a class, a tuple of classes, or a union');
  return isTrue(answer);
}

function optionsIn(classes: unknown): readonly unknown[] | undefined {
  if (classes instanceof Tuple) return classes.items;
  return classes instanceof Union ? classes.options : undefined;
}

/** A JavaScript function that can stand after `instanceof`. */
export function asJsClass(value: unknown): CallableFunction | undefined {
  const callable = value instanceof HostMethod ? value.callable : value;
  return typeof callable === 'function' && callable.prototype !== undefined ? callable : undefined;
}
