import { subscriptable } from '../../python/collections/receivers.js';
import { frozensetType } from '../../python/collections/set.js';
import { functions } from '../../python/model/define.js';
import { AssertionError, pythonError } from '../../python/model/exceptions.js';
import { UserFunction } from '../../python/model/function.js';
import { type PyType, typeType } from '../../python/model/object.js';
import { Tuple, tuple, tupleType } from '../../python/model/tuple.js';
import { bytesType, dictType, listType, setType, strType } from '../../python/model/types.js';
import { NotImplementedError } from '../../python/objects/exceptions.js';
import { GenericAlias } from '../../python/objects/generic-alias.js';
import { Union, unionType } from '../../python/objects/union.js';
import { call } from '../../python/protocols/call.js';
import { repr } from '../../python/protocols/text.js';
import { members as abstractClasses } from '../collections/abc/index.js';
import { members as collections } from '../collections/index.js';
import { members as contextlib } from '../contextlib/index.js';
import { defineMixin, expectClass, LibraryClass } from '../library-class.js';
import { patternType } from '../re/compiled.js';
import { matchType } from '../re/match.js';
import { BareAlias, ForwardRef, Generic } from './aliases.js';
import { specialForms } from './forms.js';
import { Protocol, runtimeCheckable, supporting } from './generic.js';
import { NamedTuple } from './named-tuple.js';
import { syntax } from './syntax.js';
import { isTypedDict, TypedDict } from './typed-dict.js';
import { ParamSpec, TypeVar } from './variables.js';

const origins: Record<string, unknown> = {
  ...abstractClasses,
  AbstractSet: abstractClasses.Set,
  ChainMap: collections.ChainMap,
  ContextManager: contextlib.AbstractContextManager,
  Counter: collections.Counter,
  DefaultDict: collections.defaultdict,
  Deque: collections.deque,
  Dict: dictType,
  FrozenSet: frozensetType,
  List: listType,
  Match: matchType,
  OrderedDict: collections.OrderedDict,
  Pattern: patternType,
  Set: setType,
  Tuple: tupleType,
  Type: typeType,
};

function originOf(type: unknown): PyType | null {
  if (type instanceof GenericAlias || type instanceof BareAlias) return type.origin;
  return type instanceof Union ? unionType : null;
}

function overloadStub(): never {
  const advice =
    'A series of @overload-decorated functions outside a stub module should always be followed by an implementation that is not @overload-ed.';
  throw pythonError(NotImplementedError, `You should not call an overloaded function. ${advice}`);
}

/** There are no files, but annotations name their types. */
const IO = new LibraryClass('typing', 'IO');
defineMixin(IO).classMethods(subscriptable);

const itself = (value: unknown) => value;

export const members: Record<string, unknown> = {
  ...specialForms,
  ...syntax,
  ...Object.fromEntries(
    Object.entries(origins).map(([name, origin]) => [name, new BareAlias(name, expectClass(origin))]),
  ),
  ...Object.fromEntries(['Abs', 'Float', 'Index', 'Int', 'Round'].map(supporting).map((type) => [type.name, type])),
  AnyStr: call(TypeVar, ['AnyStr', bytesType, strType]),
  BinaryIO: new LibraryClass('typing', 'BinaryIO', [IO]),
  ForwardRef,
  Generic,
  IO,
  NamedTuple,
  ParamSpec,
  Protocol,
  Text: strType,
  TextIO: new LibraryClass('typing', 'TextIO', [IO]),
  TYPE_CHECKING: false,
  TypedDict,
  TypeVar,
  ...functions({
    'assert_never(arg, /)': (value) => {
      throw pythonError(AssertionError, `Expected code to be unreachable, but got: ${repr(value)}`);
    },
    'assert_type(val, typ, /)': itself,
    'cast(typ, val)': (_type, value) => value,
    'final(f)': itself,
    'get_args(tp)': (type) =>
      type instanceof GenericAlias ? type.args : type instanceof Union ? new Tuple(type.options) : tuple(),
    'get_origin(tp)': originOf,
    'is_typeddict(tp)': isTypedDict,
    'no_type_check(arg)': itself,
    'overload(func)': () => new UserFunction('_overload_dummy', '*args, **kwds', overloadStub),
    'override(method, /)': itself,
    'runtime_checkable(cls)': runtimeCheckable,
  }),
};
