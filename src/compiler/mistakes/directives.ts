import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import type { Attribute } from '../../markup/tree.js';

/** The directives of Vue that say what the page holds. The rest, such as `v-model`, can only be for the browser. */
const VUE: readonly (readonly [RegExp, string])[] = [
  [/^v-(?:if|show)$/, '@if="condition"'],
  [/^v-else-if$/, '@elif="condition"'],
  [/^v-else$/, '@else'],
  [/^v-for$/, '@for="item in items"'],
  [/^v-bind$/, '@attrs="mapping"'],
  [/^v-bind(:.+)$/, '$1="value"'],
  [/^v-text$/, '{{ value }} in the element'],
  [/^v-html$/, '{{ safe(html) }} in the element'],
  [/^v-slot\b.*$/, 'slot="name" on the fill, with @let="row" for the values of its slot'],
];

/** Listed one by one, since any other `@` attribute is an event for Alpine or Vue. */
const MISSPELT: readonly (readonly [RegExp, string])[] = [
  [/^(?:@(?:iff|iif|fi)|:if)$/, '@if'],
  [/^(?:@(?:elsif|elseIf|else_if|eilf|elfi|eliff)|:elif|:else-if)$/, '@elif'],
  [/^(?:@(?:els|esle|eles|elese|elsee)|:else)$/, '@else'],
  [/^@(?:fro|forr|each|for-?each)$/i, '@for'],
  [/^@(?:attr|atrs|attrss)$/, '@attrs'],
  [/^@unless$/, '@if="not condition"'],
];

function lookUp(name: string, table: typeof VUE): string | undefined {
  const entry = table.find(([pattern]) => pattern.test(name));
  return entry && name.replace(...entry);
}

/** Refuses what would be output as an attribute, leaving its element always there and never repeated. */
export function refuseForeignDirective(source: Source, { name, start, end }: Attribute): void {
  if (!/^(?:v-|[@:])/.test(name)) return;
  const own = lookUp(name, VUE);
  if (own) {
    const keep = 'If it is for Vue in the browser, put v-cloak or @raw on this element or on one around it';
    throw errorAt(source, start, 'FOREIGN_SYNTAX', `${name} is Vue's: write ${own}. ${keep}`);
  }
  const isLoop = /^:for=["']\(?\w+(?:, ?\w+)*\)? in /.test(source.text.slice(start, end));
  const meant = isLoop ? '@for' : lookUp(name, MISSPELT);
  if (!meant) return;
  const keep = name.startsWith('@') ? `. If it is an event, write x-on:${name.slice(1)} or v-on:${name.slice(1)}` : '';
  throw errorAt(source, start, 'INVALID_DIRECTIVE', `there is no ${name}: write ${meant}${keep}`);
}
