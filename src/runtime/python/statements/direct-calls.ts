import { type Code, PyFunction, UserFunction } from '../model/function.js';
import { PyType } from '../model/object.js';
import { strType } from '../model/types.js';
import { call } from '../protocols/call.js';

// A call with a few positional arguments and a callee that is as expected goes straight to the callee's code.

/** Whether `callee.code` takes exactly these arguments. */
export function hasArity(callee: unknown, count: number): boolean {
  return callee instanceof UserFunction && callee.arity === count;
}

/** The code of a builtin for this many arguments, none of which may be undefined. */
export function builtinCode(builtin: unknown, count: number): Code {
  const callee = builtin instanceof PyType ? builtin.construct : builtin;
  const fits = callee instanceof PyFunction && callee.signature.fits(count);
  return fits ? callee.code : (...args) => call(builtin, args);
}

/** Likewise for a method of str. The string is its first argument, and counts. */
export function strMethodCode(name: string, count: number): Code {
  return builtinCode(strType.lookup(name), count);
}
