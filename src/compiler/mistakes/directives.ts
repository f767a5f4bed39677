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

/** Refuses what would be output as an attribute, leaving its element always there and never repeated. */
export function refuseForeignDirective(source: Source, { name, start }: Attribute): void {
  const entry = VUE.find(([pattern]) => pattern.test(name));
  if (!entry) return;
  const keep = 'If it is for Vue in the browser, put v-cloak or @raw on this element or on one around it';
  throw errorAt(source, start, 'FOREIGN_SYNTAX', `${name} is Vue's: write ${name.replace(...entry)}. ${keep}`);
}
