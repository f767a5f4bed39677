/** For each large object, a key that it had. V8 lists all the keys of such an object to give even the first. */
const knownKeys = new WeakMap<object, string>();

const LARGE = 32;

/** The truth of a plain object. */
export function hasFields(object: object): boolean {
  const known = knownKeys.get(object);
  if (known !== undefined && Object.hasOwn(object, known)) return true;
  const keys = Object.keys(object);
  const middle = keys.length > LARGE ? keys[keys.length >> 1] : undefined;
  if (middle !== undefined) knownKeys.set(object, middle);
  return keys.length > 0;
}
