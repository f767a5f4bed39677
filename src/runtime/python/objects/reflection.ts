import { unsupported } from '../../failure.js';
import { getPythonAttribute, probePythonAttribute } from '../host/reflection.js';
import { functions } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { isPlainObject } from '../model/types.js';
import { deleteAttribute, probeAttribute, setAttribute } from '../protocols/attributes.js';
import { callSpecial, isCallable } from '../protocols/call.js';
import { hash } from '../protocols/hash.js';
import { toList } from '../protocols/iteration.js';
import { str } from '../protocols/text.js';
import { compareStrings } from '../text/code-points.js';
import { idOf } from './identity.js';
import { isInstanceOf, isSubclassOf } from './instance-checks.js';
import { attributeName } from './object.js';

export const reflection = functions({
  'isinstance(obj, class_or_tuple, /)': isInstanceOf,
  'issubclass(cls, class_or_tuple, /)': isSubclassOf,
  'callable(obj, /)': isCallable,
  'id(obj, /)': idOf,
  'hash(obj, /)': hash,
  'getattr(object, name, default?, /)': (object, name, fallback) => {
    if (fallback === undefined) return getPythonAttribute(object, attributeName(name));
    // `getattr(order, "items", [])` wants data, where `getattr(value, "items", None)` asks whether this is a dict.
    const wantsData = fallback !== null && isPlainObject(object);
    const found = (wantsData ? probeAttribute : probePythonAttribute)(object, attributeName(name));
    return found === undefined ? fallback : found;
  },
  'hasattr(obj, name, /)': (object, name) => probePythonAttribute(object, attributeName(name)) !== undefined,
  'setattr(obj, name, value, /)': (object, name, value) => setAttribute(object, attributeName(name), value),
  'delattr(obj, name, /)': (object, name) => deleteAttribute(object, attributeName(name)),
  'vars(object?, /)': (object) => {
    if (object === undefined) throw unsupported('`vars()` with no argument');
    const dict = probeAttribute(object, '__dict__');
    if (dict === undefined) throw typeError('vars() argument must have __dict__ attribute');
    return dict;
  },
  'dir(object?, /)': (object) => {
    if (object === undefined) throw unsupported('`dir()` with no argument');
    return toList(callSpecial(object, '__dir__')).sort((left, right) => compareStrings(str(left), str(right)));
  },
});
