// Libraries' values are known by their members, so that phml depends on none of them.

/** A member of a value that may be a proxy which refuses unknown names. */
export function memberOf(value: unknown, name: string | symbol): unknown {
  try {
    return Reflect.get(Object(value), name);
  } catch {
    return undefined;
  }
}

/** What a method gives. Undefined if there is none, or if it throws, as many do for an operand of another type. */
export function answerOf(value: unknown, name: string, ...args: unknown[]): unknown {
  const method = memberOf(value, name);
  try {
    return typeof method === 'function' ? Reflect.apply(method, value, args) : undefined;
  } catch {
    return undefined;
  }
}

export function hasMethod(value: unknown, name: string): boolean {
  return typeof memberOf(value, name) === 'function';
}

/** The object's text, unless it is only the `[object Object]` that all objects have. */
export function ownText(object: object): string | undefined {
  const text = typeof object.toString === 'function' ? object.toString() : undefined;
  return text === Object.prototype.toString.call(object) ? undefined : text;
}

export function isJsIterable(object: object): object is Iterable<unknown> {
  return Symbol.iterator in object;
}

/** Only a collection has a size: the `length` of a plank is just a field. */
export function sizeOf(object: object): number | undefined {
  const size: unknown = isJsIterable(object) && (Reflect.get(object, 'length') ?? Reflect.get(object, 'size'));
  return typeof size === 'number' ? size : undefined;
}

/** `URLSearchParams`, `Headers` or `FormData`: it loops over pairs, but is looked into by name. */
export function hasNamedFields(object: object): boolean {
  return isJsIterable(object) && ['append', 'get', 'has'].every((name) => hasMethod(object, name));
}
