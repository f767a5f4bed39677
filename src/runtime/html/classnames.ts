import { checkItems } from '../python/allowance.js';
import { asMapping } from '../python/host/mapping.js';
import { PyObject } from '../python/model/object.js';
import { asStr } from '../python/protocols/expect.js';
import { isIterable, iterate } from '../python/protocols/iteration.js';
import { isTrue } from '../python/protocols/truth.js';
import { textOf } from './text.js';

/** Strings, numbers, nested lists and `{name: condition}` dicts, as one class attribute with no name twice. */
export function classnames(parts: unknown): string {
  const names = new Set<string>();
  collect(parts, names);
  return [...names].join(' ');
}

function collect(part: unknown, names: Set<string>): void {
  if (typeof part === 'boolean') return;
  const mapping = asMapping(part);
  if (mapping) {
    for (const [name, condition] of mapping.entries()) if (isTrue(condition)) collect(name, names);
  } else if (isList(part)) {
    for (const item of iterate(part)) collect(item, names);
  } else {
    for (const name of textOf(part).split(/[ \t\n\f\r]+/)) if (name) checkItems(names.add(name).size, 1);
  }
}

/** Any host object can be indexed, so for those only JavaScript's own protocol tells. */
function isList(part: unknown): boolean {
  if (typeof part !== 'object' || part === null || asStr(part) !== undefined) return false;
  return Symbol.iterator in part || (part instanceof PyObject && isIterable(part));
}
