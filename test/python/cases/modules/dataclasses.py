from dataclasses import *
from typing import ClassVar, NamedTuple
import typing
@dataclass
class Item:
    name: str
    price: float = 0.0
    tags: list[str] = field(default_factory=list, repr=False, metadata={"unit": "x"})
    count: ClassVar[int] = 0
@dataclass(order=True, frozen=True)
class Version:
    major: int
    minor: int = 0
    note: str = field(default="", compare=False)
#---
Item("a"), Item(price=2, name="b").tags, Item("a") == Item("a"), Item("a") != Item("a", 1), Item("a") == ("a",), Item.price
#=> (Item(name='a', price=0.0), [], True, True, False, 0.0)
Item("a").tags is Item("a").tags, hasattr(Item, "tags"), Item.__match_args__, vars(Item("a"))
#=> (False, False, ('name', 'price', 'tags'), {'name': 'a', 'price': 0.0, 'tags': []})
Item()
#=> raises TypeError: Item.__init__() missing 1 required positional argument: 'name'
Item(1, 2, 3, 4)
#=> raises TypeError: Item.__init__() takes from 2 to 4 positional arguments but 5 were given
Item("a", count=1)
#=> raises TypeError: Item.__init__() got an unexpected keyword argument 'count'
hash(Item("a"))
#=> raises TypeError: unhashable type: 'Item'
Item("a") < Item("b")
#=> raises TypeError: '<' not supported between instances of 'Item' and 'Item'
sorted([Version(2), Version(1, 5, "z"), Version(1, 5, "a")]), len({Version(1), Version(1, 0, "x")}), hash(Version(1, 2)) == hash((1, 2))
#=> ([Version(major=1, minor=5, note='z'), Version(major=1, minor=5, note='a'), Version(major=2, minor=0, note='')], 1, True)
setattr(Version(1), "major", 2)
#=> raises FrozenInstanceError: cannot assign to field 'major'
delattr(Version(1), "other")
#=> raises FrozenInstanceError: cannot delete field 'other'
[(f.name, f.default is MISSING, f.default_factory is list, dict(f.metadata), f.kw_only) for f in fields(Item)]
#=> [('name', True, False, {}, False), ('price', False, False, {}, False), ('tags', True, True, {'unit': 'x'}, False)]
is_dataclass(Item), is_dataclass(Item("a")), is_dataclass(1), is_dataclass({})
#=> (True, True, False, False)
fields(1)
#=> raises TypeError: must be called with a dataclass type or instance
class Pair(NamedTuple):
    left: object
    right: object
item = Item("a", tags=[Version(1), {"k": (Version(2),)}, Pair(Version(3), {1})])
asdict(item), astuple(item), asdict(Version(1), dict_factory=list), asdict(item)["tags"][2].right is item.tags[2].right
#=> ({'name': 'a', 'price': 0.0, 'tags': [{'major': 1, 'minor': 0, 'note': ''}, {'k': ({'major': 2, 'minor': 0, 'note': ''},)}, Pair(left={'major': 3, 'minor': 0, 'note': ''}, right={1})]}, ('a', 0.0, [(1, 0, ''), {'k': ((2, 0, ''),)}, Pair(left=(3, 0, ''), right={1})]), [('major', 1), ('minor', 0), ('note', '')], False)
asdict(Item)
#=> raises TypeError: asdict() should be called on dataclass instances
replace(Version(1, 2), minor=3)
#=> Version(major=1, minor=3, note='')
replace(Version(1), other=3)
#=> raises TypeError: Version.__init__() got an unexpected keyword argument 'other'
import copy
copy.replace(Version(1), major=4), copy.deepcopy(Version(1)), copy.copy(Item("a"))
#=> (Version(major=4, minor=0, note=''), Version(major=1, minor=0, note=''), Item(name='a', price=0.0))
@dataclass
class Book(Item):
    pages: int = 1
    name: str = "untitled"
Book(), Book("a", 1, [], 2), Book() == Item("untitled")
#=> (Book(name='untitled', price=0.0, pages=1), Book(name='a', price=1, pages=2), False)
@dataclass
class Area:
    width: int
    scale: InitVar[int] = 2
    _: KW_ONLY
    label: str
    total: int = field(init=False)
    other: typing.ClassVar[int] = 3
    def __post_init__(self, scale): self.total = self.width * scale
Area(3, label="a"), Area(3, 5, label="b").total, Area.__match_args__, [f.name for f in fields(Area)]
#=> (Area(width=3, label='a', total=6), 15, ('width', 'scale'), ['width', 'label', 'total'])
@dataclass(kw_only=True)
class Options:
    a: int = 1
    b: int
Options(b=2), Options.__match_args__
#=> (Options(a=1, b=2), ())
@dataclass(slots=True)
class Point:
    x: int
    y: int = 1
    z: int = field(default=2, init=False)
Point(0), Point.__slots__, hasattr(Point(0), "__dict__")
#=> (Point(x=0, y=1, z=2), ('x', 'y', 'z'), False)
@dataclass(slots=True, frozen=True)
class Point:
    x: int
    def __post_init__(self): object.__setattr__(self, "x", abs(self.x))
Point(-1)
#=> Point(x=1)
@dataclass(unsafe_hash=True, repr=False, match_args=False)
class Key:
    self: int
hash(Key(self=1)) == hash((1,)), hasattr(Key, "__match_args__")
#=> (True, False)
@dataclass(eq=False)
class Node:
    next: object = None
node = Node(); node.next = node
node, node == Node(node), len({node})
#=> (Node(next=...), False, 1)
@dataclass
class Own:
    x: int
    def __repr__(self): return "own"
    def __hash__(self): return 7
Own(1), hash(Own(1))
#=> (own, 7)
match Version(1, 2):
    case Version(1, minor): found = minor
found
#=> 2
@dataclass
class Problem(Exception):
    code: int
Problem(404).code, str(Problem(404))
#=> (404, '404')
def define(default, **options):
    @dataclass(**options)
    class Bad:
        a: int = default
        b: int
from dataclasses import dataclass, field
#---
define([])
#=> raises ValueError: mutable default <class 'list'> for field a is not allowed: use default_factory
define({})
#=> raises ValueError: mutable default <class 'dict'> for field a is not allowed: use default_factory
define(1)
#=> raises TypeError: non-default argument 'b' follows default argument 'a'
define(field(), order=True, eq=False)
#=> raises ValueError: eq must be true if order is true
define(field(), colour=1)
#=> raises TypeError: dataclass() got an unexpected keyword argument 'colour'
field(default=1, default_factory=list)
#=> raises ValueError: cannot specify both default and default_factory
class Untyped:
    a = field()
dataclass(Untyped)
#=> raises TypeError: 'a' is a field but has no type annotation
@dataclass
class Loose: pass
class Tight(Loose): pass
dataclass(frozen=True)(Tight)
#=> raises TypeError: cannot inherit frozen dataclass from a non-frozen one
from abc import ABC, abstractmethod
from dataclasses import dataclass, field, fields, make_dataclass, replace
import copy
#---
class Plain:
    x: int = 1
Slotted = dataclass(Plain, slots=True)
loose = Plain(2)
loose.extra = 3
Plain is Slotted, hasattr(Plain, "__slots__"), Slotted.__slots__, Plain.x, loose.extra, Slotted(2), Slotted(2) == loose
#=> (False, False, ('x',), 1, 3, Plain(x=2), False)
calls = []
class Meta(type):
    def __init__(cls, name, bases, namespace): calls.append("__slots__" in namespace)
class Base(metaclass=Meta):
    def __init_subclass__(cls): calls.append(cls)
class Named:
    def __set_name__(self, owner, name): calls.append(name)
@dataclass(slots=True)
class Child(Base):
    x: int
    named = Named()
[one is Child if isinstance(one, type) else one for one in calls], type(Child).__name__
#=> ([False, 'named', False, False, 'named', True, True], 'Meta')
class Greeter:
    __slots__ = ()
    def greet(self): return "hello"
def make():
    @dataclass(slots=True, frozen=True)
    class Inner(Greeter):
        "Its doc."
        name: str
    return Inner
Inner = make()
Inner("Ada").greet(), Inner("Ada"), Inner.__doc__, copy.deepcopy(Inner("Ada")), replace(Inner("Ada"), name="Bo")
#=> ('hello', make.<locals>.Inner(name='Ada'), 'Its doc.', make.<locals>.Inner(name='Ada'), make.<locals>.Inner(name='Bo'))
@dataclass(slots=True, frozen=True)
class Frozen:
    x: int
Frozen(1).x = 2
0
#=> raises FrozenInstanceError: cannot assign to field 'x'
class Shape(ABC):
    @abstractmethod
    def __repr__(self): ...
    @abstractmethod
    def area(self): ...
@dataclass(slots=True)
class Blob(Shape):
    x: int
Blob(1)
#=> raises TypeError: Can't instantiate abstract class Blob without an implementation for abstract method 'area'
@dataclass(slots=True)
class Parent:
    x: int
@dataclass(slots=True, weakref_slot=True)
class Heir(Parent):
    y: list = field(default_factory=list)
Heir.__slots__, Heir(1), hasattr(Heir(1), "__dict__"), make_dataclass("Made", ["a"], slots=True).__slots__
#=> (('y', '__weakref__'), Heir(x=1, y=[]), False, ('a',))
class Keyed:
    def __init_subclass__(cls, key): pass
@dataclass(slots=True)
class Locked(Keyed, key=1):
    x: int
Locked
#=> raises TypeError
@dataclass(slots=True)
class Shape:
    def describe(self): return "shape"
@dataclass(slots=True)
class Square(Shape):
    def describe(self): return super().describe() + " " + __class__.__name__, __class__ is Square
Square().describe()
#=> ('shape Square', True)
