// `instanceof` fails for a value that another realm made, as `node:vm` and Jest do. Such a value still has its tag.

function isForeign(value: unknown, tag: string): boolean {
  return typeof value === 'object' && !(value instanceof Object) && Object.prototype.toString.call(value) === tag;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isForeign(value, '[object Map]');
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isForeign(value, '[object Set]');
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || isForeign(value, '[object Date]');
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || isForeign(value, '[object Uint8Array]');
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || isForeign(value, '[object Error]');
}
