import { Dict } from '../python/collections/dict.js';
import { updateMapping } from '../python/collections/dict-update.js';
import { Instance, type Keywords, NotImplemented, type PyObject } from '../python/model/object.js';
import { isInstance } from '../python/model/types.js';
import { dictOver } from '../python/objects/namespaces.js';
import { call } from '../python/protocols/call.js';
import { eq } from '../python/protocols/compare.js';
import { repr, reprOnce } from '../python/protocols/text.js';
import { makeKeywords } from '../python/statements/calls.js';
import { joinTexts } from '../python/text/building.js';
import { LibraryClass } from './library-class.js';
import { definePlainClass } from './plain-class.js';

const namespaceType = new LibraryClass('types', 'SimpleNamespace');

/** What its repr starts with. */
export const namespaceName = ({ type }: PyObject): string => (type === namespaceType ? 'namespace' : type.name);

function fill(self: Instance, source: unknown, keywords: Keywords): void {
  const given = new Dict();
  if (source !== undefined) updateMapping(given, source);
  updateMapping(dictOf(self), new Dict([...makeKeywords([...given.entries()]), ...keywords]));
}

const dictOf = (self: Instance) => dictOver(self.attributes);

definePlainClass(namespaceType, 'types')
  .constants({ __hash__: null })
  .methods({
    '__init__(mapping_or_iterable?, /, **keywords)': fill,
    '__eq__(other, /)': (self, other) =>
      other instanceof Instance && isInstance(other, namespaceType) ? eq(dictOf(self), dictOf(other)) : NotImplemented,
    '__replace__(**changes)': (self, changes: Keywords) => {
      const copy = call(self.type, []);
      if (copy instanceof Instance) fill(copy, dictOf(self), changes);
      return copy;
    },
    '__repr__()': (self) => {
      const fields = () => joinTexts(self.attributes, ', ', ([name, value]) => `${name}=${repr(value)}`);
      return `${namespaceName(self)}(${reprOnce(self, '...', fields)})`;
    },
  });

export const members: Record<string, unknown> = { SimpleNamespace: namespaceType };
