import { unsupported } from '../../failure.js';
import { type Dict, makeDict } from '../../python/collections/dict.js';
import { hasNamedFields } from '../../python/host/shapes.js';
import { PyTypeError, typeError, unlessRaised, valueError } from '../../python/model/exceptions.js';
import { tupleType } from '../../python/model/tuple.js';
import { isInstance } from '../../python/model/types.js';
import { call, callSpecial } from '../../python/protocols/call.js';
import { asStr, expectSize, expectStr } from '../../python/protocols/expect.js';
import { getItem } from '../../python/protocols/items.js';
import { toList, unpack } from '../../python/protocols/iteration.js';
import { repr, str } from '../../python/protocols/text.js';
import { findLength, isTrue, length } from '../../python/protocols/truth.js';
import { joinTexts } from '../../python/text/building.js';
import { asBytes } from '../../python/text/kinds.js';
import { cut } from './authority.js';
import { quotePlus, unquotePlus } from './quoting.js';

function pairsIn(query: unknown): unknown[] {
  const items = callSpecial(query, 'items');
  if (items !== undefined) return toList(items);
  if (hasNamedFields(Object(query))) return toList(query);
  const holdsPairs = unlessRaised(PyTypeError, () => length(query) === 0 || isInstance(getItem(query, 0), tupleType));
  if (!holdsPairs) throw typeError('not a valid non-string sequence or mapping object');
  return toList(query);
}

export function encodeQuery(
  query: unknown,
  spreads: unknown = false,
  safe: unknown = '',
  encoding: unknown = null,
  errors: unknown = null,
  quoteVia?: unknown,
): string {
  const quoteItem = (item: unknown) => {
    const args: Parameters<typeof quotePlus> = asBytes(item) ? [item, safe] : [str(item), safe, encoding, errors];
    return quoteVia === undefined ? quotePlus(...args) : expectStr(call(quoteVia, args), 'the result of quote_via');
  };
  const isSequence = (value: unknown) =>
    asStr(value) === undefined && !asBytes(value) && findLength(value) !== undefined;
  const fields = pairsIn(query).flatMap((pair) => {
    const [key, value] = unpack(pair, 2);
    const name = quoteItem(key);
    return (isTrue(spreads) && isSequence(value) ? toList(value) : [value]).map((item) => `${name}=${quoteItem(item)}`);
  });
  return joinTexts(fields, '&', (field) => field);
}

export function parseQuery(
  query: unknown,
  keepsBlanks: unknown = false,
  isStrict: unknown = false,
  encoding?: unknown,
  errors?: unknown,
  mostFields: unknown = null,
  separatorArgument: unknown = '&',
): [name: string, value: string][] {
  if (asBytes(query) || asBytes(separatorArgument)) throw unsupported('parsing a query string as bytes');
  const separator = asStr(separatorArgument);
  if (!separator) throw valueError('Separator must be of type string or bytes.');
  if (!isTrue(query)) return [];
  const fields = expectStr(query, 'qs').split(separator);
  if (mostFields !== null && fields.length > expectSize(mostFields)) throw valueError('Max number of fields exceeded');
  return fields.flatMap((field) => {
    const [name, value] = cut(field, '=');
    if (value === undefined && isTrue(isStrict)) throw valueError(`bad query field: ${repr(field)}`);
    if (field === '' || (!value && !isTrue(keepsBlanks))) return [];
    return [[unquotePlus(name, encoding, errors), unquotePlus(value ?? '', encoding, errors)]];
  });
}

export function groupByName(pairs: readonly (readonly [name: string, value: string])[]): Dict {
  const groups = new Map<string, string[]>();
  for (const [name, value] of pairs) {
    const values = groups.get(name);
    if (values) values.push(value);
    else groups.set(name, [value]);
  }
  return makeDict(groups);
}
