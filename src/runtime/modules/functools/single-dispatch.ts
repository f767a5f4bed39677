import { unsupported } from '../../failure.js';
import { Dict } from '../../python/collections/dict.js';
import { functions } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyFunction, UserFunction } from '../../python/model/function.js';
import { type Keywords, objectType, PyType } from '../../python/model/object.js';
import { typeName, typeOf } from '../../python/model/types.js';
import { asJsClass, isSubclassOf } from '../../python/objects/instance-checks.js';
import { MappingProxy } from '../../python/objects/namespaces.js';
import { Union } from '../../python/objects/union.js';
import { probeAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { repr, str } from '../../python/protocols/text.js';
import { updateWrapper } from './wrapping.js';

function classesIn(cls: unknown): readonly unknown[] {
  const classes = cls instanceof Union ? cls.options : [cls];
  if (classes.every((option) => option instanceof PyType)) return classes;
  if (cls instanceof UserFunction) {
    throw unsupported('`register` by annotation, as annotations are never evaluated: write `@function.register(int)`');
  }
  if (asJsClass(cls)) throw unsupported('`register` with a JavaScript class');
  throw typeError(`Invalid first argument to \`register()\`: ${repr(cls)}. Use \`@register(some_class)\`.`);
}

/** The registered class that is nearest to `cls`. */
function nearest(registry: Dict, cls: PyType): unknown {
  if (registry.get(cls) !== undefined) return cls;
  const base = cls.mro.find((type) => registry.get(type) !== undefined) ?? objectType;
  // An abstract class can claim `cls` without being among its bases. It loses to a base that it claims too.
  const claimants = [...registry.keys()].filter(
    (type) =>
      type instanceof PyType &&
      !cls.isSubtypeOf(type) &&
      isSubclassOf(cls, type) &&
      (base === objectType || !isSubclassOf(base, type)),
  );
  if (claimants.length === 0) return base;
  const best = claimants.find((type) => claimants.every((other) => isSubclassOf(type, other)));
  if (best && base === objectType) return best;
  throw unsupported(`choosing among unrelated abstract classes to dispatch a '${cls.name}'`);
}

export function singleDispatch(fallback: unknown): unknown {
  const registry = new Dict([[objectType, fallback]]);
  const dispatch = (cls: unknown) => {
    if (!(cls instanceof PyType)) throw typeError(`dispatch() argument must be a class, not ${typeName(cls)}`);
    return registry.get(nearest(registry, cls));
  };
  const register = (cls: unknown, given: unknown) => {
    const classes = classesIn(cls);
    const add = (implementation: unknown) => {
      for (const type of classes) registry.set(type, implementation);
      return implementation;
    };
    return given == null ? new PyFunction('register', 'func', add) : add(given);
  };

  const name = str(probeAttribute(fallback, '__name__') ?? 'singledispatch function');
  const wrapper = new UserFunction(name, '*args, **kw', (args: unknown[], keywords: Keywords) => {
    if (args.length === 0) throw typeError(`${name} requires at least 1 positional argument`);
    return call(dispatch(typeOf(args[0])), args, keywords);
  });
  updateWrapper(wrapper, fallback);
  const api = functions({ 'register(cls, func?)': register, 'dispatch(cls)': dispatch });
  for (const [key, member] of Object.entries(api)) wrapper.attributes.set(key, member);
  wrapper.attributes.set('registry', new MappingProxy(registry));
  return wrapper;
}
