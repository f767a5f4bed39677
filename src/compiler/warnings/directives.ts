import type { Source } from '../../errors/source.js';
import type { Attribute } from '../template.js';
import type { Finding } from './warning.js';

/** Listed one by one, since any other `@` attribute is an event for Alpine or Vue. */
const MISSPELT: readonly (readonly [RegExp, string])[] = [
  [/^(?:@(?:iff|iif|fi)|:if)(?==|$)/, '@if'],
  [/^(?:@(?:elsif|else_if|eilf|elfi|eliff)|:elif|:else-if)(?==|$)/, '@elif'],
  [/^@(?:els|esle|eles|elese|elsee)(?==|$)/, '@else'],
  [/^(?:@(?:fro|forr|each|for-?each)(?==|$)|:for(?==["']\(?\w+(?:, ?\w+)*\)? in ))/i, '@for'],
  [/^@(?:attr|atrs|attrss)(?==|$)/, '@attrs'],
  [/^@unless(?==|$)/, '@if="not condition"'],
];

/** Enough of a bound attribute to hold its name and the targets of a loop. */
const REACH = 200;

export function* checkDirectives(attributes: readonly Attribute[], { text }: Source): Iterable<Finding> {
  for (const attribute of attributes) {
    if (attribute.kind === 'spread') continue;
    const { start } = attribute;
    const written =
      attribute.kind === 'literal' && attribute.name.startsWith('@')
        ? attribute.written
        : text.slice(start, start + REACH);
    for (const [pattern, meant] of MISSPELT) {
      const [name] = pattern.exec(written) ?? [];
      if (name) yield ['MISSPELT_DIRECTIVE', start, `${name} is only an attribute. Did you mean ${meant}?`];
    }
  }
}
