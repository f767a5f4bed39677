import { Dict } from '../../python/collections/dict.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { asInt } from '../../python/model/numbers.js';
import { Instance, type Keywords, objectType, PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { typeOf } from '../../python/model/types.js';
import { binding, calling } from '../../python/objects/functions.js';
import { call, isCallable } from '../../python/protocols/call.js';
import { hash } from '../../python/protocols/hash.js';
import { isTrue } from '../../python/protocols/truth.js';
import { LinkedDict } from '../collections/linked-dict.js';
import { namedTupleType } from '../collections/namedtuple.js';
import { Callable } from './callable.js';
import { updateWrapper } from './wrapping.js';

const DEFAULT_SIZE = 128;
/** In a key, it parts the positional arguments from the named ones. */
const KEYWORDS_FOLLOW = new Instance(objectType);

const cachedType = new PyType('_lru_cache_wrapper');
const cacheInfoType = namedTupleType('CacheInfo', ['hits', 'misses', 'maxsize', 'currsize']);
cacheInfoType.members.set('__module__', 'functools');
// Every render shares it, so it is immutable like any built-in type.
cacheInfoType.metaclass = undefined;

class Cached extends Callable {
  readonly results = new LinkedDict();
  hits = 0;
  misses = 0;

  constructor(
    private readonly callee: unknown,
    readonly maxsize: number | null,
    readonly typed: boolean,
  ) {
    super();
  }

  get type(): PyType {
    return cachedType;
  }

  call(args: unknown[], keywords?: Keywords): unknown {
    const { results, maxsize } = this;
    // A cache with no room hashes nothing, so it takes any arguments.
    const key = maxsize === 0 ? null : this.#keyFor(args, keywords);
    const known = this.#recall(key);
    if (known !== undefined) {
      this.hits++;
      return known;
    }
    this.misses++;
    const result = call(this.callee, args, keywords);
    results.set(key, result);
    if (maxsize !== null && results.size > maxsize) results.delete(results.firstKey());
    return result;
  }

  #keyFor(args: unknown[], keywords: Keywords | undefined): unknown {
    const [first] = args;
    const isOwnKey = args.length === 1 && (typeof first === 'string' || Number.isInteger(first));
    if (isOwnKey && !keywords?.size) return first;
    const parts = keywords?.size ? [...args, KEYWORDS_FOLLOW, ...[...keywords].flat()] : [...args];
    return new Tuple(this.typed ? [...parts, ...parts.map(typeOf)] : parts);
  }

  #recall(key: unknown): unknown {
    try {
      return this.results.move(key, 'last');
    } catch (error) {
      // An unhashable argument is reported as itself, not as a dict key that the caller never wrote.
      hash(key);
      throw error;
    }
  }
}

define(cachedType, instancesOf(Cached))
  .constants({ __module__: 'functools' })
  .methods({
    ...calling,
    ...binding,
    'cache_info()': ({ hits, misses, maxsize, results }) => call(cacheInfoType, [hits, misses, maxsize, results.size]),
    'cache_parameters()': ({ maxsize, typed }) => new Dict(Object.entries({ maxsize, typed })),
    'cache_clear()': (self) => {
      self.results.clear();
      self.hits = self.misses = 0;
    },
    '__copy__()': (self) => self,
    '__deepcopy__(memo, /)': (self) => self,
  });

export function cached(callee: unknown, maxsize: number | null, typed = false): unknown {
  if (!isCallable(callee)) throw typeError('the first argument must be callable');
  return updateWrapper(new Cached(callee, maxsize, typed), callee);
}

export function lruCache(maxsize: unknown = DEFAULT_SIZE, typed: unknown = false): unknown {
  if (isCallable(maxsize)) return cached(maxsize, DEFAULT_SIZE, isTrue(typed));
  const given = maxsize === null ? null : asInt(maxsize);
  if (given === undefined) throw typeError('Expected first argument to be an integer, a callable, or None');
  const size = given === null ? null : Math.max(0, Number(given));
  return new PyFunction('lru_cache', 'user_function', (callee) => cached(callee, size, isTrue(typed)));
}
