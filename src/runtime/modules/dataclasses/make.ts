import { Dict } from '../../python/collections/dict.js';
import { updateMapping } from '../../python/collections/dict-update.js';
import { typeError } from '../../python/model/exceptions.js';
import { buildClass } from '../../python/objects/class.js';
import { asStr, expectStr } from '../../python/protocols/expect.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { isIdentifier, isKeyword } from '../../python/text/identifiers.js';

/** The class that `make_dataclass` decorates. A field is a name, `(name, type)` or `(name, type, default)`. */
export function classWithFields(name: unknown, fields: unknown, bases: unknown, members: unknown, module: unknown) {
  return buildClass(expectStr(name, 'cls_name'), toList(bases), undefined, (namespace) => {
    namespace.set('__module__', module ?? '__main__');
    if (members != null) updateMapping(namespace, members);
    const annotations = new Dict();
    for (const field of toList(fields)) {
      const parts = asStr(field) === undefined ? toList(field) : [field, 'typing.Any'];
      if (parts.length !== 2 && parts.length !== 3) throw typeError(`Invalid field: ${repr(field)}`);
      const [key, annotation, initial] = parts;
      checkName(key, annotations);
      annotations.set(key, annotation ?? null);
      if (parts.length === 3) namespace.set(key, initial);
    }
    namespace.set('__annotations__', annotations);
  });
}

function checkName(key: unknown, taken: Dict): void {
  const name = asStr(key) ?? '';
  if (!isIdentifier(name)) throw typeError(`Field names must be valid identifiers: ${repr(key)}`);
  if (isKeyword(name)) throw typeError(`Field names must not be keywords: ${repr(key)}`);
  if (taken.get(name) !== undefined) throw typeError(`Field name duplicated: ${repr(key)}`);
}
