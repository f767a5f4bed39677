// A value that stands for a whole field of a URL's query, as in `href="/search?{{ value }}&page=2"`.

import type { Source } from '../../errors/source.js';
import { asMapping } from '../python/host/mapping.js';
import { hasNamedFields } from '../python/host/shapes.js';
import { tupleType } from '../python/model/tuple.js';
import { isInstance, listType, setType } from '../python/model/types.js';
import { iterate, toList, unpack } from '../python/protocols/iteration.js';
import { joinTexts } from '../python/text/building.js';
import type { Render } from '../render.js';
import { textOf } from './text.js';
import { Safe } from './trusted.js';
import { urlComponent } from './url.js';

const LOOKS_LIKE_FIELDS =
  'this text holds "=", but is encoded as one value. For a whole query, give a dict or URLSearchParams, or call urlencode() between the braces';

/** A dict or `URLSearchParams` is a query. Text stays one value, as it may come from a request. */
export function queryFields(value: unknown, render: Render, source: Source, offset: number): string {
  const pairs =
    typeof value === 'object' && hasNamedFields(Object(value)) ? iterate(value) : asMapping(value)?.entries();
  if (pairs) return joinTexts(fieldsOf(pairs, urlComponent), '&', (field) => field);
  const encoded = urlComponent(value);
  if (encoded.includes('%3D') && !(value instanceof Safe))
    render.warnings.add({ code: 'ENCODED_QUERY', place: { source, offset }, reason: LOOKS_LIKE_FIELDS });
  return encoded;
}

function* fieldsOf(pairs: Iterable<unknown>, nameFor: (key: unknown) => string): Iterable<string> {
  for (const pair of pairs) {
    const [key, value] = unpack(pair, 2);
    yield* fieldsNamed(nameFor(key), value);
  }
}

/** None is left out, a list repeats its name, and a dict within is `a[b]=c`, all as Express reads them. */
function* fieldsNamed(name: string, value: unknown): Iterable<string> {
  const partOf = (key: unknown) => `${name}%5B${urlComponent(key)}%5D`;
  const mapping = asMapping(value);
  if (mapping) yield* fieldsOf(mapping.entries(), partOf);
  else if (isList(value)) {
    const items = toList(value);
    // Under one name, the parts of two items would run together.
    const isNumbered = items.some((item) => isList(item) || asMapping(item));
    for (const [index, item] of items.entries()) yield* fieldsNamed(isNumbered ? partOf(index) : name, item);
  } else if (value != null) yield `${name}=${typeof value === 'boolean' ? value : urlComponent(value)}`;
}

function isList(value: unknown): boolean {
  return [listType, tupleType, setType].some((type) => isInstance(value, type));
}

/** What `urlencode()` gave. Its `safe` argument may have let through what would end the query or the URL. */
export function encodedQuery(value: unknown): string {
  return textOf(value).replace(/[^\w!$%&'()*+,./:;=?@[\]~-]+/gu, urlComponent);
}
