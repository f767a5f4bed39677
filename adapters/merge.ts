/** `own` laid over `shared`. What is not a plain object is passed on for the engine to refuse, as a spread would hide it. */
export function merge<Shape extends object>(shared: Shape, own: Shape | undefined): Shape {
  if (own == null) return shared;
  const isPlain = typeof own === 'object' && !(Symbol.iterator in own || own instanceof Promise);
  return isPlain ? { ...shared, ...own } : own;
}
