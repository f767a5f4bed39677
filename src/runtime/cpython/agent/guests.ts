/** What CPython holds in place of phml's objects. */
export const GUESTS = `
tickets = weakref.WeakValueDictionary()
TICKET = "__phml_ticket__"
IMMUTABLE = (str, int, float, bytes, tuple, frozenset)

BINARY = "add sub mul matmul truediv floordiv mod divmod pow lshift rshift and or xor".split()
PROTOCOL = {f"__{prefix}{name}__" for name in BINARY for prefix in ("", "r", "i")} | {
    f"__{name}__"
    for name in """eq ne lt le gt ge hash bool len iter next reversed contains getitem setitem delitem call enter exit
    str repr format bytes int float complex index round trunc floor ceil abs neg pos invert fspath dir get set delete
    set_name await aiter anext aenter aexit instancecheck subclasscheck copy deepcopy""".split()
}


class Ticket:
    """Lives as long as a stand-in for the guest does. Not every stand-in can be referred to weakly itself."""

    __slots__ = ("number", "holder", "__weakref__")

    def __reduce__(self):
        """A pickle or a deep copy of a stand-in is not the guest."""
        return types.NoneType, ()


def issue(number, holder):
    ticket = tickets.get(number)
    if ticket is None:
        ticket = tickets[number] = Ticket()
        ticket.number = number
    ticket.holder = weakref.ref(holder) if type(holder).__weakrefoffset__ else lambda: None
    (type if isinstance(holder, type) else object).__setattr__(holder, TICKET, ticket)
    return holder


def holder_of(number):
    ticket = tickets.get(number)
    return ticket and ticket.holder()


def ticket_of(value):
    if type(value) is GuestClass:
        return vars(value).get(TICKET)
    try:
        return object.__getattribute__(value, TICKET)
    except AttributeError:
        return None


def flatten(args, keywords):
    return len(keywords), *contents(keywords), *args


def forward(dunder):
    return lambda self, /, *args, **keywords: ask("special", self, dunder, *flatten(args, keywords))


FORWARDERS = {dunder: forward(dunder) for dunder in PROTOCOL}


class GuestClass(type):
    def __call__(cls, /, *args, **keywords):
        return ask("call", cls, *flatten(args, keywords))

    def __getattr__(cls, name):
        if name.startswith("__"):
            raise AttributeError(f"type object {cls.__name__!r} has no attribute {name!r}")
        return ask("attribute", cls, name)

    def __setattr__(cls, name, value):
        ask("assign", cls, name, value)

    def __instancecheck__(cls, instance):
        return ask("isinstance", cls, instance)

    def __subclasscheck__(cls, subclass):
        return ask("issubclass", cls, subclass)


class Guest:
    def __getattribute__(self, name):
        return type(self) if name == "__class__" else ask("attribute", self, name)

    def __setattr__(self, name, value):
        ask("assign", self, name, value)

    def __delattr__(self, name):
        ask("delete", self, name)


def guest_class(number):
    name, module, bases, dunders, is_decimal = ask("describe", issue(number, Guest()))
    members = {dunder: None if is_none else FORWARDERS[dunder] for dunder, is_none in dunders if dunder in PROTOCOL}
    bases = [base for base in bases if base in IMMUTABLE or base is datetime.tzinfo or issubclass(base, BaseException)]
    if is_decimal:
        bases.append(import_module("decimal").Decimal)
    return issue(number, GuestClass(name, (Guest, *bases), {"__module__": module, **members}))


def visitor(number, cls, native):
    if "decimal" in sys.modules and issubclass(cls, Decimal := sys.modules["decimal"].Decimal):
        return issue(number, Decimal.__new__(cls, native))
    base = next((base for base in cls.__mro__ if id(base) in names and base is not datetime.tzinfo), object)
    return issue(number, base.__new__(cls, native) if base in IMMUTABLE else base.__new__(cls))


def contents(container):
    if isinstance(container, dict):
        return [part for pair in container.items() for part in pair]
    return list(container)


def note_change(copy):
    if ticket := ticket_of(copy):
        changed[ticket.number] = copy


def notice_changes(lent):
    """C code, such as heapq's, changes a list without calling its methods."""
    for copy, before in lent:
        after = contents(copy)
        if len(after) != len(before) or not all(map(operator.is_, after, before)):
            note_change(copy)


def copy_class(base, mutators):
    """A copy reports its changes, as CPython may keep it and change it in any later call."""

    def reporting(method):
        def report(self, /, *args, **keywords):
            try:
                return method(self, *args, **keywords)
            finally:
                note_change(self)

        return report

    members = {name: reporting(getattr(base, name)) for name in mutators.split()}
    members.update(__module__="builtins", __slots__=(TICKET,) if base is set else (TICKET, "__weakref__"))
    members["__reduce_ex__"] = lambda self, protocol: (base, (base(self),))
    if base is set:
        members["__repr__"] = lambda self: repr(set(self))
    return type(base.__name__, (base,), members)


COPIES = {
    "list": copy_class(list, "__setitem__ __delitem__ __iadd__ __imul__ append extend insert pop remove clear sort reverse"),
    "dict": copy_class(dict, "__setitem__ __delitem__ __ior__ pop popitem setdefault update clear"),
    "set": copy_class(
        set,
        """__ior__ __iand__ __isub__ __ixor__ add discard remove pop clear update
        difference_update intersection_update symmetric_difference_update""",
    ),
}


def subclass_copy_class(copy):
    """For a Counter, say. The contents are at hand, and phml answers for what the subclass adds."""
    members = {"__repr__": FORWARDERS["__repr__"], "__str__": FORWARDERS["__str__"], "__module__": "builtins"}
    members["__getattr__"] = lambda self, name: ask("attribute", self, name)
    members["__missing__"] = forward("__getitem__")
    return type(copy.__name__, (copy,), members)


SUBCLASS_COPIES = {kind: subclass_copy_class(copy) for kind, copy in COPIES.items()}


def borrow(number, kind, is_subclass, wires):
    copy = holder_of(number)
    if copy is None:
        copy = issue(number, (SUBCLASS_COPIES if is_subclass else COPIES)[kind]())
    items = decode_all(wires)
    common[kind].clear(copy)
    common[kind].__init__(copy, zip(items[::2], items[1::2]) if kind == "dict" else items)
    loans[-1].append((copy, contents(copy)))
    return copy
`;
