log = []
class Recorder(dict):
    def __setitem__(self, key, value):
        if not key.startswith("_"): log.append(key)
        super().__setitem__(key, value)
class Meta(type):
    @classmethod
    def __prepare__(mcs, name, bases, **options):
        log.append(("prepare", name, options))
        return Recorder(given=5)
    def __new__(mcs, name, bases, namespace, **options):
        log.append("new")
        return super().__new__(mcs, name, bases, dict(namespace))
    def __init__(cls, name, bases, namespace, **options):
        log.append("init")
        super().__init__(name, bases, namespace)
    def __call__(cls, *args):
        log.append(("call", args))
        return super().__call__()
    def __iter__(cls): return iter([cls.a, cls.b])
    def __getitem__(cls, key): return getattr(cls, key)
    def __repr__(cls): return f"<meta {cls.__name__}>"
    @property
    def size(cls): return 2
    def describe(cls): return cls.__name__.lower()
class A(metaclass=Meta, flag=True):
    a = 1
    b = a + given
#---

A(1)
log
#=> [('prepare', 'A', {'flag': True}), 'a', 'b', 'new', 'init', ('call', (1,))]

A, type(A), list(A), A["b"], 6 in A, A.size, A.describe(), isinstance(A, Meta), isinstance(A, type), Meta
#=> (<meta A>, <class '__main__.Meta'>, [1, 6], 6, True, 2, 'a', True, True, <class '__main__.Meta'>)

A().describe
#=> raises AttributeError: 'A' object has no attribute 'describe'

A.size = 3
0
#=> raises AttributeError: property 'size' of 'Meta' object has no setter

class B(A): pass
type(B), B.describe(), Meta("C", (), {}), type("D", (A,), {}).__class__
#=> (<class '__main__.Meta'>, 'b', <meta C>, <class '__main__.Meta'>)

class Other(type): pass
class B(A, metaclass=Other): pass
0
#=> raises TypeError: metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of the metaclasses of all its bases

#---

class Duck(type):
    def __instancecheck__(cls, instance): return hasattr(instance, "quack")
    def __subclasscheck__(cls, subclass): return subclass is int or super().__subclasscheck__(subclass)
class Quacks(metaclass=Duck): pass
class Mallard:
    quack = None
isinstance(Mallard(), Quacks), isinstance(1, Quacks), isinstance(Quacks(), Quacks), issubclass(int, Quacks), issubclass(str, Quacks)
#=> (True, False, True, True, False)

class Guard(type):
    def __getattr__(cls, name): return f"no {name}"
    def __setattr__(cls, name, value): super().__setattr__(name, value * 2)
class A(metaclass=Guard): pass
A.x = 2
A.x, A.y
#=> (4, 'no y')

class Listing(int, metaclass=lambda name, bases, namespace: (name, bases, namespace["x"])):
    x = 1
Listing
#=> ('Listing', (<class 'int'>,), 1)

class Members(type):
    def __init__(cls, name, bases, namespace):
        for key, value in namespace.items():
            if key.isupper(): setattr(cls, key, cls(value))
class Choice(metaclass=Members): pass
class Color(str, Choice):
    RED = "r"
    def __new__(cls, value): return super().__new__(cls, value * 2)
Color.RED, type(Color.RED), Color.RED == "rr", Color.__mro__, Color.__base__
#=> ('rr', <class '__main__.Color'>, True, (<class '__main__.Color'>, <class 'str'>, <class '__main__.Choice'>, <class 'object'>), <class 'str'>)
