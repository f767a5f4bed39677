None, Ellipsis, NotImplemented, type(None), type(...), type(NotImplemented)
#=> (None, Ellipsis, NotImplemented, <class 'NoneType'>, <class 'ellipsis'>, <class 'NotImplementedType'>)

type(None)() is None, type(...)() is ..., hash(None) == hash(None), None == None, None != 0
#=> (True, True, True, True, True)

bool(NotImplemented)
#=> raises TypeError: NotImplemented should not be used in a boolean context

None < None
#=> raises TypeError: '<' not supported between instances of 'NoneType' and 'NoneType'

f"{None} {None!r:>6}"
#=> 'None   None'

format(None, ">6")
#=> raises TypeError: unsupported format string passed to NoneType.__format__

None.x
#=> raises AttributeError: 'NoneType' object has no attribute 'x'

object() == object(), repr(object()).startswith("<object object at 0x"), len({object(), object()})
#=> (False, True, 2)

object(1)
#=> raises TypeError: object() takes no arguments

setattr(object(), "x", 1)
#=> raises AttributeError: 'object' object has no attribute 'x' and no __dict__ for setting new attributes

setattr("", "upper", 1)
#=> raises AttributeError: 'str' object attribute 'upper' is read-only

setattr(int, "x", 1)
#=> raises TypeError: cannot set 'x' attribute of immutable type 'int'

(1).__class__, "".__class__, [].__class__.__name__, None.__class__, int.__class__, {}.__class__
#=> (<class 'int'>, <class 'str'>, 'list', <class 'NoneType'>, <class 'type'>, <class 'dict'>)

type(type), type(object), type.__bases__, object.__bases__, object.__base__, bool.__mro__, int.__module__
#=> (<class 'type'>, <class 'type'>, (<class 'object'>,), (), None, (<class 'bool'>, <class 'int'>, <class 'object'>), 'builtins')

type()
#=> raises TypeError: type() takes 1 or 3 arguments

type(len), type(lambda: 0), type([].append), type(str.upper), len, str.upper
#=> (<class 'builtin_function_or_method'>, <class 'function'>, <class 'builtin_function_or_method'>, <class 'method_descriptor'>, <built-in function len>, <method 'upper' of 'str' objects>)

type(x for x in "")()
#=> raises TypeError: cannot create 'generator' instances

isinstance(True, int), isinstance(1, (str, (float, int))), isinstance(int, type), isinstance(None, object), isinstance(1, ())
#=> (True, True, True, True, False)

isinstance(1, 1)
#=> raises TypeError: isinstance() arg 2 must be a type, a tuple of types, or a union

isinstance(1, [int])
#=> raises TypeError: isinstance() arg 2 must be a type, a tuple of types, or a union

issubclass(1, int)
#=> raises TypeError: issubclass() arg 1 must be a class

issubclass(int, 1)
#=> raises TypeError: issubclass() arg 2 must be a class, a tuple of classes, or a union

issubclass(bool, int | str), issubclass(type, object), issubclass(object, type), issubclass(KeyError, (OSError, LookupError))
#=> (True, True, False, True)

int | None, None | str, int | str | int, int | int, list[int] | None, (int | None).__args__
#=> (int | None, None | str, int | str, <class 'int'>, list[int] | None, (<class 'int'>, <class 'NoneType'>))

isinstance(None, int | None), isinstance("", int | None), int | str == str | int, len({int | str, str | int})
#=> (True, False, True, 1)

int | 1
#=> raises TypeError: unsupported operand type(s) for |: 'type' and 'int'

None | None
#=> raises TypeError: unsupported operand type(s) for |: 'NoneType' and 'NoneType'

list[int], dict[str, list[int | None]], tuple[int, ...], tuple[()], type[int], list["x"]
#=> (list[int], dict[str, list[int | None]], tuple[int, ...], tuple[()], type[int], list['x'])

list[int]("ab"), list[int].__origin__, dict[str, int].__args__, list[int] == list[int], list[int] == list[str]
#=> (['a', 'b'], <class 'list'>, (<class 'str'>, <class 'int'>), True, False)

isinstance([], list[int])
#=> raises TypeError: isinstance() argument 2 cannot be a parameterized generic

int[str]
#=> raises TypeError: type 'int' is not subscriptable

[callable(x) for x in (len, int, type, "", None, "".join, lambda: 0, object())]
#=> [True, True, True, False, False, True, True, False]

getattr(1, "x", None), getattr("a", "upper")(), hasattr([], "append"), hasattr(1, "__len__"), hasattr(None, "__dict__")
#=> (None, 'A', True, False, False)

getattr(1, "x")
#=> raises AttributeError: 'int' object has no attribute 'x'

getattr(1, 2)
#=> raises TypeError: attribute name must be string, not 'int'

vars(1)
#=> raises TypeError: vars() argument must have __dict__ attribute

hash([])
#=> raises TypeError: unhashable type: 'list'

a, b = [], []
id(a) == id(a), id(a) == id(b), id(None) == id(None), len({id(x) for x in (1, "1", True, None, -1, -2, 1.5)})
#=> (True, False, True, 7)

def greet(name, mark="!", *, loud=False):
    "Says hello."
#---

greet.__name__, greet.__qualname__, greet.__doc__, greet.__module__, greet.__defaults__, greet.__kwdefaults__
#=> ('greet', 'greet', 'Says hello.', '__main__', ('!',), {'loud': False})

greet.__name__, greet.__doc__, greet.calls = "hail", None, 3
greet.__name__, greet.__qualname__, greet.__doc__, greet.__dict__
#=> ('hail', 'greet', None, {'calls': 3})

greet.__qualname__ = "a.b"
greet.__name__, repr(greet).split(" at ")[0]
#=> ('greet', '<function a.b')

greet.__name__ = 1
0
#=> raises TypeError: __name__ must be set to a string object

greet.missing
#=> raises AttributeError: 'function' object has no attribute 'missing'

(lambda: 0).__name__, (lambda x: x).__call__(2), (lambda x: x).__get__(5)(), len.__name__, [].append.__qualname__
#=> ('<lambda>', 2, 5, 'len', 'list.append')

class A:
    def f(self):
        "Doc."
    def __repr__(self):
        return "a"
a = A()
#---

a.f, a.f.__self__, a.f.__func__ is A.f, a.f.__name__, a.f.__qualname__, a.f.__doc__, type(a.f)
#=> (<bound method A.f of a>, a, True, 'f', 'A.f', 'Doc.', <class 'method'>)

a.f == a.f, a.f is a.f, a.f == A().f, len({a.f, a.f}), a.f != a.f
#=> (True, False, False, 1, False)

a.f.x = 1
0
#=> raises AttributeError: 'method' object has no attribute 'x' and no __dict__ for setting new attributes

a.x = 1
view = vars(a)
view["y"] = 2
a.z = None
del a.x
view, a.y, view is a.__dict__, a.__dict__.items(), type(view)
#=> ({'y': 2, 'z': None}, 2, True, dict_items([('y', 2), ('z', None)]), <class 'dict'>)

a.__dict__.update(items=1, b=2)
a.items, list(a.__dict__.items())
#=> (1, [('items', 1), ('b', 2)])

b = A()
b.__dict__ = a.__dict__
a.shared = 1
b.shared
#=> 1

a.__dict__ = 1
0
#=> raises TypeError: __dict__ must be set to a dictionary, not a 'int'

del a.nothing
0
#=> raises AttributeError: 'A' object has no attribute 'nothing'

a.b = 1
[name for name in dir(a) if not name.startswith("_")], "__init__" in dir(A)
#=> (['b', 'f'], True)

class B: pass
a.__class__ = B
type(a), hasattr(a, "f")
#=> (<class '__main__.B'>, False)

a.__class__ = int
0
#=> raises TypeError: __class__ assignment only supported for mutable types or ModuleType subclasses

A.__dict__["f"] is A.f, "f" in vars(A), type(A.__dict__), [k for k, v in vars(A).items() if callable(v)]
#=> (True, True, <class 'mappingproxy'>, ['f', '__repr__'])

A.__dict__["x"] = 1
0
#=> raises TypeError: 'mappingproxy' object does not support item assignment
