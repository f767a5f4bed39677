import { Dict } from '../../python/collections/dict.js';
import { owned, subscriptable } from '../../python/collections/receivers.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { Instance, type Keywords, PyType } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { typeOf } from '../../python/model/types.js';
import { binding, calling } from '../../python/objects/functions.js';
import { fullName } from '../../python/objects/names.js';
import { dictOver } from '../../python/objects/namespaces.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { bindMember, call, isCallable } from '../../python/protocols/call.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr, reprOnce } from '../../python/protocols/text.js';
import { makeKeywords, spreadEntries } from '../../python/statements/calls.js';
import { stateOf } from '../copy/state.js';
import { Callable } from './callable.js';

export const partialType = new PyType('partial');
export const partialMethodType = new PyType('partialmethod');
const placeholderType = new PyType('_PlaceholderType');

export const placeholder = new Instance(placeholderType);
placeholderType.givesDict = false;
define(placeholderType, instancesOf(Instance))
  .constants({ __module__: 'functools' })
  .methods({ '__repr__()': () => 'Placeholder', '__reduce__()': () => 'Placeholder' });

/** The arguments that are fixed, with `more` in the places of their placeholders and then after them. */
function fill(fixed: readonly unknown[], more: readonly unknown[]): unknown[] {
  let used = 0;
  const filled = fixed.map((arg) => (arg === placeholder && used < more.length ? more[used++] : arg));
  return filled.concat(more.slice(used));
}

class Partial extends Callable {
  readonly #gaps: number;

  constructor(
    readonly callee: unknown,
    readonly args: readonly unknown[],
    readonly keywords: Keywords,
  ) {
    super();
    this.#gaps = args.filter((arg) => arg === placeholder).length;
  }

  get type(): PyType {
    return partialType;
  }

  call(args: unknown[], keywords?: Keywords): unknown {
    if (args.length < this.#gaps) {
      throw typeError(
        `missing positional arguments in 'partial' call; expected at least ${this.#gaps}, got ${args.length}`,
      );
    }
    const all = this.keywords.size > 0 ? new Map([...this.keywords, ...(keywords ?? [])]) : keywords;
    return call(this.callee, fill(this.args, args), all);
  }
}

/** Here the instance comes before the fixed arguments, not after them. */
class PartialMethod extends Partial {
  override get type(): PyType {
    return partialMethodType;
  }

  override call([self, ...args]: unknown[], keywords?: Keywords): unknown {
    return new Partial(this.callee, [self, ...this.args], this.keywords).call(args, keywords);
  }

  override bind(instance: unknown, owner: PyType = typeOf(instance)): unknown {
    const bound = bindMember(this.callee, instance, owner);
    return bound === this.callee ? super.bind(instance) : new Partial(bound, this.args, this.keywords);
  }
}

/** A partial of a partial is flattened into one. */
function make(kind: typeof Partial, callee: unknown, args: unknown[], keywords: Keywords): Partial {
  if (args.at(-1) === placeholder) throw typeError('trailing Placeholders are not allowed');
  if ([...keywords.values()].includes(placeholder))
    throw typeError('Placeholder cannot be passed as a keyword argument');
  if (!(callee instanceof Partial && callee.constructor === kind && callee.attributes.size === 0)) {
    return new kind(callee, args, keywords);
  }
  return new kind(callee.callee, fill(callee.args, args), new Map([...callee.keywords, ...keywords]));
}

function definePartial(type: PyType, kind: typeof Partial, check: (callee: unknown) => void) {
  define(type, owned(instancesOf(kind))).methods({
    '__repr__()': ({ owner, storage: { callee, args, keywords } }) =>
      reprOnce(owner, '...', () => {
        const named = Array.from(keywords, ([name, value]) => `${name}=${repr(value)}`);
        return `${fullName(typeOf(owner))}(${[...[callee, ...args].map(repr), ...named].join(', ')})`;
      }),
  });
  return define(type, instancesOf(kind))
    .construct('func, /, *args, **keywords', (callee, args: unknown[], keywords: Keywords) => {
      check(callee);
      return make(kind, callee, args, keywords);
    })
    .constants({ __module__: 'functools' })
    .classMethods(subscriptable)
    .getters({
      func: (self) => self.callee,
      args: (self) => new Tuple(self.args),
      keywords: (self) => dictOver(self.keywords),
    })
    .methods(binding);
}

definePartial(partialType, Partial, (callee) => {
  if (!isCallable(callee)) throw typeError('the first argument must be callable');
}).methods(calling);

definePartial(partialMethodType, PartialMethod, (callee) => {
  if (!isCallable(callee) && typeOf(callee).lookup('__get__') == null) {
    throw typeError(`the first argument ${repr(callee)} must be a callable or a descriptor`);
  }
});

define(partialType, owned(instancesOf(Partial))).methods({
  '__reduce__()': ({ owner, storage: { callee, args, keywords } }) => {
    const remake = new PyFunction('partial', 'func, args, keywords', (func, fixed, named) =>
      call(
        getAttribute(partialType, '__new__'),
        [typeOf(owner), func, ...toList(fixed)],
        makeKeywords([...spreadEntries(named)]),
      ),
    );
    return tuple(remake, tuple(callee, new Tuple(args), new Dict(keywords)), stateOf(owner));
  },
});
