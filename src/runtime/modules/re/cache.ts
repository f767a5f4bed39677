import { LRUCache } from 'lru-cache';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asStr, expectSize } from '../../python/protocols/expect.js';
import { bytesKind } from '../../python/text/kinds.js';
import { Pattern } from './compiled.js';

/** Keyed by source alone, which spares each call from building a key. A source has few sets of flags. */
const cache = new LRUCache<string, { flags: number; pattern: Pattern }[]>({
  max: 512,
  maxSize: 1 << 20,
  sizeCalculation: (_, source) => source.length + 1,
});
const MOST_VARIANTS = 4;

export function compile(source: unknown, flagsArgument: unknown = 0): Pattern {
  const flags = expectSize(flagsArgument);
  if (source instanceof Pattern) {
    if (flags !== 0) throw valueError('cannot process flags argument with a compiled pattern');
    return source;
  }
  const isBytes = asStr(source) === undefined;
  const text = asStr(source) ?? bytesKind.asText(source);
  if (text === undefined) throw typeError('first argument must be string or compiled pattern');
  const variants = cache.get(text) ?? [];
  const known = variants.find((variant) => variant.flags === flags && variant.pattern.isBytes === isBytes);
  if (known) return known.pattern;
  const pattern = new Pattern(text, isBytes, flags);
  cache.set(text, [{ flags, pattern }, ...variants].slice(0, MOST_VARIANTS));
  return pattern;
}

export function purge(): void {
  cache.clear();
}
