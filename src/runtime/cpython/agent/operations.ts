/** What phml may ask of CPython. A result of `ABSENT` arrives as undefined. */
export const OPERATIONS = `
HASH_PRIME = 2**61 - 1
IMMUTABLE_TYPE = 1 << 8


def import_module(name):
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if f"{name}.".startswith(f"{error.name}."):
            return ABSENT
        raise


def call(function, count, *values):
    named = values[: 2 * count]
    return function(*values[2 * count :], **dict(zip(named[::2], named[1::2])))


def find_member(cls, name):
    return next((vars(base)[name] for base in cls.__mro__ if name in vars(base)), ABSENT)


def special(self, name, *arguments):
    member = find_member(type(self), name)
    bind = getattr(type(member), "__get__", None)
    return call(bind(member, self, type(self)) if bind else member, *arguments)


def describe(handle):
    cls = held[handle]
    members = {name: find_member(cls, name) for name in PROTOCOL | {"__setattr__", "__delattr__", "__class_getitem__", "__replace__"}}
    dunders = tuple(name for name, member in members.items() if member is not ABSENT and member is not None)
    constants = [(name, None) for name, member in members.items() if member is None]
    if isinstance(match_args := find_member(cls, "__match_args__"), tuple):
        constants.append(("__match_args__", match_args))
    # Messages call a class that is written in C by its full name.
    is_dotted = cls.__flags__ & IMMUTABLE_TYPE and cls.__module__ != "builtins" and not issubclass(cls, BaseException)
    name = f"{cls.__module__}.{cls.__name__}" if is_dotted else cls.__name__
    return name, cls.__qualname__, cls.__module__, type(cls), cls.__bases__, cls.__mro__[1:], dunders, tuple(constants)


def hash_alike(value):
    """A value whose hash in phml is that of every value of phml's that this one is equal to."""
    own = hash(value)
    if (within := plain(value)) is not None and hash(within) == own:
        return within
    if isinstance(value, complex):
        return own if value.imag else value.real
    if isinstance(value, numbers.Rational):
        top, bottom = value.numerator, value.denominator
        residue = abs(top) * pow(bottom, -1, HASH_PRIME) % HASH_PRIME if bottom % HASH_PRIME else sys.hash_info.inf
        return -residue if top < 0 else residue
    if "decimal" in sys.modules and isinstance(value, Decimal := sys.modules["decimal"].Decimal):
        if not value.is_finite():
            return float(value)
        sign, digits, exponent = value.as_tuple()
        residue = int(Decimal((0, digits, 0))) * pow(10, exponent, HASH_PRIME) % HASH_PRIME
        return -residue if sign else residue
    return own


def resize(items, size):
    items[size:] = [None] * (size - len(items))


def put_at(items, position, value):
    if position >= len(items):
        resize(items, position + 1)
    items[position] = value


OPERATIONS = {
    "import": import_module,
    "attribute": lambda value, name: getattr(value, name, ABSENT),
    "call": call,
    "special": special,
    "subscript": operator.getitem,
    "describe": describe,
    "copy": lambda value: import_module("copy").copy(value),
    "deepcopy": lambda value: import_module("copy").deepcopy(value),
    "hash_alike": hash_alike,
    # Reading the copies is all that it takes.
    "refresh": lambda *copies: None,
    # For views.
    "size": len,
    "item_at": lambda items, position: items[position] if position < len(items) else ABSENT,
    "put_at": put_at,
    "resize": resize,
    "value_for": lambda mapping, key: dict.get(mapping, key, ABSENT),
    "last_key": lambda mapping: next(reversed(mapping), ABSENT),
    "members": list,
    "contents": contents,
}
`;
