import { OBJECT } from '../src/engine/validate.js';

/** `own` laid over `shared`. What is not a plain object is passed on for the engine to refuse, as a spread would hide it. */
export function merge<Shape extends object>(shared: Shape, own: Shape | undefined): Shape {
  if (own == null) return shared;
  // Without `__proto__` first, V8 gives each result a hidden class of its own, which slows all that reads it.
  return OBJECT.accepts(own) ? { __proto__: Object.prototype, ...shared, ...own } : own;
}
