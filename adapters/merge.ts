/** `own` laid over `shared`. What is not a plain object is passed on for the engine to refuse, as a spread would hide it. */
export function merge<Shape extends object>(shared: Shape, own: Shape | undefined): Shape {
  if (own == null) return shared;
  return isPlain(own) ? { ...shared, ...own } : own;
}

export function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value || value instanceof Promise);
}
