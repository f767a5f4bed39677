import { TEMPORAL_FIELDS } from '../common.js';

/** CPython's half of `../wire.ts`. */
export const CONVERSION = `
TEMPORAL_FIELDS = ${JSON.stringify(TEMPORAL_FIELDS)}
SAFE_INTEGER = ${Number.MAX_SAFE_INTEGER}
KINDS = {cls: kind for kind, copy in COPIES.items() for cls in (copy, copy.__base__)}
ROUTINES = (types.FunctionType, types.BuiltinFunctionType, types.MethodType, types.MethodDescriptorType)
PLAIN = {str: str.__str__, int: int.__int__, float: float.__float__, bytes: bytes.__bytes__,
         tuple: lambda value: tuple(tuple.__iter__(value)), frozenset: frozenset}


def decode_all(wires):
    return [DECODERS[wire[0]](*wire[1:]) if type(wire) is list else wire for wire in wires]


def decode(wire):
    return decode_all([wire])[0]


def decode_guest(number):
    holder = holder_of(number)
    return guest_class(number) if holder is None else holder


def decode_visitor(number, cls, native):
    holder = holder_of(number)
    return visitor(number, decode(cls), decode(native)) if holder is None else holder


def decode_error(name, wires, _attributes, number):
    args = decode_all(wires)
    try:
        error = common[name](*args)
    except TypeError:
        error = common[name].__new__(common[name], *args)
    return issue(number, error)


DECODERS = {
    "int": lambda digits: int(digits, 16),
    "float": float,
    "bytes": lambda text: text.encode("latin-1"),
    "named": common.__getitem__,
    "tuple": lambda wires: tuple(decode_all(wires)),
    "frozenset": lambda wires: frozenset(decode_all(wires)),
    "range": lambda wires: range(*decode_all(wires)),
    "slice": lambda wires: slice(*decode_all(wires)),
    "temporal": lambda name, wires, fold: common[name](*decode_all(wires), **({"fold": 1} if fold else {})),
    "error": decode_error,
    "guest": decode_guest,
    "held": held.__getitem__,
    "copy": borrow,
    "visitor": decode_visitor,
}


def encode_all(values, is_private, holders=1):
    """A value is private if only this message can reach it. Then a copy of it is as good as itself."""
    counts = list(map(sys.getrefcount, values))
    return [encode(value, is_private and count <= holders + 1) for value, count in zip(values, counts)]


def encode(value, is_private):
    cls = type(value)
    if cls is str or cls is bool or value is None:
        return value
    if cls is int:
        return value if abs(value) <= SAFE_INTEGER else ["int", hex(value)]
    if cls is float:
        return value if math.isfinite(value) and not value.is_integer() else ["float", to_json(value)]
    if cls is bytes:
        return ["bytes", value.decode("latin-1")]
    if cls is tuple or cls is frozenset:
        return [cls.__name__, encode_all(value, is_private)]
    if cls is range or cls is slice:
        return [cls.__name__, encode_all((value.start, value.stop, value.step), False)]
    if id(value) in names:
        return ["named", names[id(value)]]
    if ticket := ticket_of(value):
        return ["guest", ticket.number]
    if cls in KINDS:
        if not is_private:
            return ["view", hold(value), KINDS[cls]]
        # The list of a dict's contents is one more holder of each.
        return [KINDS[cls], encode_all(contents(value), True, 2) if KINDS[cls] == "dict" else encode_all(value, True)]
    name = names.get(id(cls))
    if name in TEMPORAL_FIELDS:
        fields = [getattr(value, field) for field in TEMPORAL_FIELDS[name]]
        return ["temporal", name, encode_all(fields, False), getattr(value, "fold", 0)]
    if name == "timezone":
        return ["temporal", name, encode_all(value.__getinitargs__(), False), 0]
    if name and isinstance(value, BaseException):
        return encode_error(name, value)
    return encode_held(value, cls)


def encode_error(name, error):
    # What rebuilds an OSError has its file's name, which its args lack. phml cannot show a SyntaxError's position.
    args = (str(error),) if isinstance(error, SyntaxError) else error.__reduce__()[1]
    attributes = {key: value for key, value in vars(error).items() if key != TICKET}
    for field in ("name", "lineno", "offset", "__cause__"):
        if getattr(error, field, None) is not None:
            attributes[field] = getattr(error, field)
    return ["error", name, encode_all(args, False), encode_all(contents(attributes), False)]


def encode_held(value, cls):
    if issubclass(cls, type):
        return ["class", hold(value)]
    if issubclass(cls, types.ModuleType):
        return ["module", hold(value), value.__name__]
    if issubclass(cls, ROUTINES):
        tag, within = "function", getattr(value, "__name__", "")
    elif issubclass(cls, BaseException):
        tag, within = "exception", value.args
    else:
        tag, within = "object", plain(value)
    # phml's own class of a property, say, could do nothing with one of CPython's.
    return [tag, hold(value), ["class", hold(cls)] if cls is not object else ["named", "object"], encode(within, False)]


def plain(value):
    """The built-in value within an instance of a subclass."""
    if isinstance(value, IMMUTABLE):
        return next((PLAIN[base](value) for base in type(value).__mro__ if base in PLAIN), None)


def hold(value):
    held[id(value)] = value
    return id(value)
`;
