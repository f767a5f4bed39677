import { Failure } from '../../failure.js';
import { htmlOf } from '../../html/text.js';
import { asMapping } from '../../python/host/mapping.js';
import { PyObject } from '../../python/model/object.js';
import { asStr } from '../../python/protocols/expect.js';
import { iterate } from '../../python/protocols/iteration.js';

/** A value between tags, where a collection or an iterator stands for its items. */
export function childHtml(value: unknown): string {
  if (typeof value !== 'object' || value === null) return htmlOf(value);
  if (!holdsChildren(value)) {
    if (value instanceof PyObject ? value.type.lookup('__aiter__') : Symbol.asyncIterator in value)
      throw new Failure('INVALID_VALUE', 'this value is an asynchronous iterable: loop over it with `async for`');
    return htmlOf(value);
  }
  let html = '';
  for (const item of iterate(value)) html += childHtml(item);
  return html;
}

/** What has a text of its own shows that, even if it can be iterated, as a `Flag` can. */
function holdsChildren(value: object): boolean {
  if (Array.isArray(value)) return true;
  if (asStr(value) !== undefined || asMapping(value)) return false;
  if (value instanceof PyObject) return value.type.lookup('__iter__') != null && !value.type.overrides('__str__');
  return Symbol.iterator in value && value.toString === Object.prototype.toString;
}
