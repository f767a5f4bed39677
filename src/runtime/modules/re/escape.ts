import { asStr } from '../../python/protocols/expect.js';
import { checkedText } from '../../python/text/building.js';
import { bytesKind } from '../../python/text/kinds.js';

export const escapeText = (text: string): string => checkedText(text.replace(/[\t-\r #$&(-+\-.?[-^{-~]/g, '\\$&'));

export function escapePattern(pattern: unknown): unknown {
  const text = asStr(pattern);
  return text === undefined
    ? bytesKind.fromText(escapeText(bytesKind.expectText(pattern, 'pattern')))
    : escapeText(text);
}
