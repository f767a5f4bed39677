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
  for (const value of Object.values(variables)) guard(value);
}

/** The promises among some variables, and those that a variable holds directly. */
export function guardDeeply(...scopes: readonly unknown[]): void {
  for (const value of scopes.flatMap(membersOf)) {
    guard(value);
    if (!isObject(value) || searched.has(value)) continue;
    const members = membersOf(value);
    if (members.length > MANY) searched.add(value);
    for (const member of members) guard(member);
  }
}

function guard(value: unknown): void {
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

function membersOf(value: unknown): unknown[] {
  try {
    if (!isObject(value) || ArrayBuffer.isView(value)) return [];
    if (Array.isArray(value)) return itemsOf(value);
    if (value instanceof Map) return [...Map.prototype.values.call(value)];
    if (value instanceof Set) return [...Set.prototype.values.call(value)];
    return Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
  } catch {
    // A proxy may refuse, and so may a module that is still loading.
    return [];
  }
}

function itemsOf(list: readonly unknown[]): unknown[] {
  const items = [];
  const length = Math.min(list.length, MOST_ITEMS);
  for (let index = 0; index < length; index++) if (!getterOf.call(list, index)) items.push(list[index]);
  return items;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function ignore(): void {}
