class Point:
    "A point."
    origin = None
    def __init__(self, x, y=0):
        self.x, self.y = x, y
    class Inner: pass
#---

Point, Point.Inner, Point.Inner.__name__, Point.__doc__, Point.Inner.__doc__, Point.__module__, Point(1).__doc__
#=> (<class '__main__.Point'>, <class '__main__.Point.Inner'>, 'Inner', 'A point.', None, '__main__', 'A point.')

vars(Point(1, y=2)), Point.origin, Point(1).origin, repr(Point(1)).split(" at ")[0]
#=> ({'x': 1, 'y': 2}, None, None, '<__main__.Point object')

Point()
#=> raises TypeError: Point.__init__() missing 1 required positional argument: 'x'

Point(1, 2, 3)
#=> raises TypeError: Point.__init__() takes from 2 to 3 positional arguments but 4 were given

Point.Inner(1)
#=> raises TypeError: Inner() takes no arguments

Point(1).z
#=> raises AttributeError: 'Point' object has no attribute 'z'

Point.z
#=> raises AttributeError: type object 'Point' has no attribute 'z'

Point(1).__name__
#=> raises AttributeError: 'Point' object has no attribute '__name__'

Point(1)()
#=> raises TypeError: 'Point' object is not callable

Point(1) < Point(2)
#=> raises TypeError: '<' not supported between instances of 'Point' and 'Point'

Point.norm = lambda self: abs(self.x)
del Point.origin
Point(-2).norm(), hasattr(Point, "origin")
#=> (2, False)

Point.__name__ = "P"
Point.__qualname__ = "Q"
Point, Point.__name__
#=> (<class '__main__.Q'>, 'P')

class Sub(Point): pass
class Other(Point): pass
Sub.__doc__, Sub.__bases__, Sub.__base__, Sub.mro(), Point.__subclasses__()
#=> (None, (<class '__main__.Point'>,), <class '__main__.Point'>, [<class '__main__.Sub'>, <class '__main__.Point'>, <class 'object'>], [<class '__main__.Sub'>, <class '__main__.Other'>])

class A:
    def who(self): return ["A"]
    @classmethod
    def make(cls): return cls.__name__
    @staticmethod
    def twice(x): return 2 * x
class B(A):
    def who(self): return ["B"] + super().who()
class C(A):
    def who(self): return ["C"] + super(C, self).who()
class D(B, C):
    def who(self): return ["D"] + super().who()
    @classmethod
    def make(cls): return "via " + super().make()
#---

D().who(), [c.__name__ for c in D.__mro__]
#=> (['D', 'B', 'C', 'A'], ['D', 'B', 'C', 'A', 'object'])

D.make(), D().make(), D.twice(2), D().twice(3), D.make.__self__, super(B, D).who(D())
#=> ('via D', 'via D', 4, 6, <class '__main__.D'>, ['C', 'A'])

super(B, D()), super(B, D()).__thisclass__, super(B, D()).__class__
#=> (<super: <class 'B'>, <D object>>, <class '__main__.B'>, <class 'super'>)

super(B, C())
#=> raises TypeError: super(type, obj): obj (instance of C) is not an instance or subtype of type (B).

super(B, B()).nothing
#=> raises AttributeError: 'super' object has no attribute 'nothing'

vars(A)["twice"](4), vars(A)["make"].__func__.__name__, vars(A)["make"].__name__, type(vars(A)["make"])
#=> (8, 'make', 'make', <class 'classmethod'>)

class E(A, B): pass
0
#=> raises TypeError: Cannot create a consistent method resolution order (MRO) for bases A, B

class E(A, A): pass
0
#=> raises TypeError: duplicate base class A

class E(int, str): pass
0
#=> raises TypeError: multiple bases have instance lay-out conflict

class E(bool): pass
0
#=> raises TypeError: type 'bool' is not an acceptable base type

class E(1): pass
0
#=> raises TypeError

class E(A, flag=1): pass
0
#=> raises TypeError: E.__init_subclass__() takes no keyword arguments

E = type("E", (D,), {"n": 1, "get": lambda self: self.n})
E, E().get(), E().who(), E.make()
#=> (<class '__main__.E'>, 1, ['D', 'B', 'C', 'A'], 'via E')

type("E", [], {})
#=> raises TypeError: type.__new__() argument 2 must be tuple, not list

#---

class A:
    def __init__(self): return 1
A()
#=> raises TypeError: __init__() should return None, not 'int'

class A:
    def __init__(self, x): super().__init__(x)
A(1)
#=> raises TypeError: object.__init__() takes exactly one argument (the instance to initialize)

class A:
    def __new__(cls, x): return super().__new__(cls, x)
A(1)
#=> raises TypeError: object.__new__() takes exactly one argument (the type to instantiate)

class A:
    def __new__(cls, x): return x
    def __init__(self, x): raise ValueError
A(5)
#=> 5

class One:
    it = None
    def __new__(cls, *args):
        if cls.it is None:
            cls.it = super().__new__(cls)
        return cls.it
One(1) is One(2), One().__new__(One) is One.it
#=> (True, True)

class A(int): pass
object.__new__(A)
#=> raises TypeError: object.__new__(A) is not safe, use A.__new__()

class A:
    def __eq__(self, other): return True
A() == 1, A() != 1, A.__hash__
#=> (True, False, None)

class A:
    def __eq__(self, other): return True
hash(A())
#=> raises TypeError: unhashable type: 'A'

class A:
    def __init__(self, n): self.n = n
    def __eq__(self, other): return self.n == other.n if isinstance(other, A) else NotImplemented
    def __hash__(self): return hash(self.n)
    def __lt__(self, other): return self.n < other.n
    def __repr__(self): return f"A({self.n})"
{A(1): 1, A(1): 2}, sorted([A(2), A(1)]), A(2) > A(1), A(1) != 1, str(A(1)), f"{A(1)}"
#=> ({A(1): 2}, [A(1), A(2)], True, True, 'A(1)', 'A(1)')

class A:
    def __getattr__(self, name): return name.upper()
    @property
    def broken(self): raise AttributeError("inner")
A().abc, A().broken, hasattr(A(), "x")
#=> ('ABC', 'BROKEN', True)

class A:
    x = 1
    def __getattribute__(self, name): return ("seen", super().__getattribute__(name))
    def __getattr__(self, name): return "missing"
A().x, A().y
#=> (('seen', 1), 'missing')

class Frozen:
    def __init__(self): object.__setattr__(self, "x", 1)
    def __setattr__(self, name, value): raise AttributeError(f"no {name}")
Frozen().x = 2
0
#=> raises AttributeError: no x

class Plugin:
    found = {}
    def __init_subclass__(cls, /, key=None, **rest):
        super().__init_subclass__(**rest)
        Plugin.found[key] = cls.describe()
class Csv(Plugin, key="csv"):
    @classmethod
    def describe(cls): return __class__.__name__
Plugin.found
#=> {'csv': 'Csv'}

class Box:
    def __class_getitem__(cls, item): return cls.__name__, item
class Crate(Box): pass
Crate[int]
#=> ('Crate', <class 'int'>)

class Names(list[str]): pass
Names.__bases__, Names.__orig_bases__, Names("ab"), Names[int]
#=> ((<class 'list'>,), (list[str],), ['a', 'b'], __main__.Names[int])

class Name(str):
    def shout(self): return self.upper() + "!"
class Even(int):
    def __new__(cls, n): return super().__new__(cls, n * 2)
class Stack(list):
    def __init__(self, *items):
        super().__init__(items)
        self.label = "s"
    def append(self, item): super().append(item * 2)
class Pair(tuple):
    def __new__(cls, a, b): return tuple.__new__(cls, (a, b))
class Fields(dict):
    def __init__(self, **fields):
        super().__init__(**fields)
        self.__dict__ = self
    def __missing__(self, key): return key
#---

Name("a").shout(), Name("a") == "a", type(Name("a") + "b"), {"a": 1}[Name("a")], isinstance(Name(), str), f"{Name('a'):>3}"
#=> ('A!', True, <class 'str'>, 1, True, '  a')

Even(2), Even(2) + 1, type(Even(1)), str(Even(3)), [0, 1, 2][Even(1)], bool(Even(0))
#=> (4, 5, <class '__main__.Even'>, '6', 2, False)

s = Stack(1)
s.append(2)
s, len(s), s.label, s == [1, 4], [*s]
#=> ([1, 4], 2, 's', True, [1, 4])

a, b = Pair(1, 2)
a, b, Pair(1, 2), hash(Pair(1, 2)) == hash((1, 2))
#=> (1, 2, (1, 2), True)

f = Fields(a=1)
f.b = 2
f, f.a, f["zzz"]
#=> ({'a': 1, 'b': 2}, 1, 'zzz')

#---

class A:
    name = __module__ + "." + __qualname__
A.name
#=> '__main__.A'

def outer():
    x = y = 1
    class A:
        nonlocal y
        y = z = x + 1
    return y, A.z, hasattr(A, "y")
outer()
#=> (2, 2, False)

class A:
    __bool__ = None
bool(A())
#=> raises TypeError

class A(list):
    __contains__ = None
1 in A([1])
#=> raises TypeError

class Proxy:
    __class__ = property(lambda self: int)
isinstance(Proxy(), int), isinstance(Proxy(), str), type(Proxy())
#=> (True, False, <class '__main__.Proxy'>)
