// A promise that rejects while nothing listens ends a Node process, and a view listens only once it comes to its
// `await`. These listen for it. They run no getter and no `then` of the app's, which could start a query.

/** A container with more members is searched only once: it is likely to be a table that every render shares. */
const MANY = 256;
const searched = new WeakSet<object>();
/** A sparse list may have any length. */
const MOST_ITEMS = 100_000;

/** Four times as quick as asking for an item's descriptor. */
const getterOf: (this: object, index: number) => unknown = Reflect.get(Object.prototype, '__lookupGetter__');

/** For a render's own copy of its variables, which has no getters. */
export function guardVariables(variables: object): void {
  // V8 makes a keyed read inside `for…in` far quicker than `Object.values`.
  const named: Record<string, unknown> = Object(variables);
  for (const name in named) guard(named[name]);
}

/** The promises among some variables, and those that a variable holds directly. */
export function guardDeeply(...scopes: readonly unknown[]): void {
  for (const scope of scopes) if (isObject(scope)) visitMembers(scope, guardWithMembers);
}

function guardWithMembers(value: unknown): void {
  if (!isObject(value)) return;
  guard(value);
  if (!searched.has(value) && visitMembers(value, guard) > MANY) searched.add(value);
}

export function guard(value: unknown): void {
  try {
    if (isObject(value) && mayBePromise(value)) Promise.prototype.then.call(value, undefined, ignore);
  } catch {
    // It only looks like a promise, or is a proxy that refuses to be looked at.
  }
}

/** Under Jest, Node's own promises come from another realm. */
function mayBePromise(value: object): boolean {
  return value instanceof Object ? value instanceof Promise : 'then' in value;
}

/** Gives how many there are. */
function visitMembers(value: object, visit: (member: unknown) => void): number {
  try {
    if (ArrayBuffer.isView(value)) return 0;
    if (Array.isArray(value)) {
      const length = Math.min(value.length, MOST_ITEMS);
      for (let index = 0; index < length; index++) if (!getterOf.call(value, index)) visit(value[index]);
      return length;
    }
    const members = membersOf(value);
    for (const member of members) visit(member);
    return members.length;
  } catch {
    // A proxy may refuse, and so may a module that is still loading.
    return 0;
  }
}

function membersOf(value: object): unknown[] {
  if (value instanceof Map) return [...Map.prototype.values.call(value)];
  if (value instanceof Set) return [...Set.prototype.values.call(value)];
  return Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function ignore(): void {}
