from enum import *
class Color(Enum):
    RED = 1
    GREEN = auto()
    CRIMSON = 1
    BLUE = auto()
    def describe(self): return f"{self.name}={self.value}"
    @property
    def low(self): return self.name.lower()
#---
Color, Color.RED, str(Color.RED), f"{Color.BLUE:>12}", list(Color), list(reversed(Color)), len(Color), type(Color)
#=> (<enum 'Color'>, <Color.RED: 1>, 'Color.RED', '  Color.BLUE', [<Color.RED: 1>, <Color.GREEN: 2>, <Color.BLUE: 3>], [<Color.BLUE: 3>, <Color.GREEN: 2>, <Color.RED: 1>], 3, <class 'enum.EnumType'>)
Color(2), Color["CRIMSON"], Color(Color.RED), Color.__members__, Color.BLUE.describe(), Color.RED.low, Color.RED.BLUE
#=> (<Color.GREEN: 2>, <Color.RED: 1>, <Color.RED: 1>, mappingproxy({'RED': <Color.RED: 1>, 'GREEN': <Color.GREEN: 2>, 'CRIMSON': <Color.RED: 1>, 'BLUE': <Color.BLUE: 3>}), 'BLUE=3', 'red', <Color.BLUE: 3>)
Color.RED == 1, Color.RED is Color.CRIMSON, 1 in Color, 9 in Color, [] in Color, Color.RED in Color, {Color.RED: 1}[Color(1)]
#=> (False, True, True, False, False, True, 1)
Color(9)
#=> raises ValueError: 9 is not a valid Color
Color["PINK"]
#=> raises KeyError: 'PINK'
Color.PINK
#=> raises AttributeError: type object 'Color' has no attribute 'PINK'
Color.RED < Color.BLUE
#=> raises TypeError: '<' not supported between instances of 'Color' and 'Color'
setattr(Color, "RED", 5)
#=> raises AttributeError: cannot reassign member 'RED'
delattr(Color, "RED")
#=> raises AttributeError: 'Color' cannot delete member 'RED'.
setattr(Color.RED, "value", 5)
#=> raises AttributeError: <enum 'Enum'> cannot set attribute 'value'
unique(Color)
#=> raises ValueError: duplicate values found in <enum 'Color'>: CRIMSON -> RED
class More(Color): PINK = 9
More
#=> raises TypeError: <enum 'More'> cannot extend <enum 'Color'>
class Twice(Enum):
    A = 1
    A = 2
Twice
#=> raises TypeError: 'A' already defined as 1
match Color(3):
    case Color.RED: found = "red"
    case Color.BLUE | Color.GREEN: found = "cool"
found
#=> 'cool'
import copy
copy.deepcopy([Color.RED])[0] is Color.RED
#=> True
list(Enum("E", "A, B C", start=5)), list(Enum("E", [("A", "x")])), list(IntEnum("E", {"A": 3})), list(StrEnum("E", ["UP"])), list(Flag("E", "A B C"))
#=> ([<E.A: 5>, <E.B: 6>, <E.C: 7>], [<E.A: 'x'>], [<E.A: 3>], [<E.UP: 'up'>], [<E.A: 1>, <E.B: 2>, <E.C: 4>])
Enum("E", "A", type=int).A + 1
#=> 2
class Level(IntEnum):
    LOW = 1
    HIGH = "20"
Level.HIGH, str(Level.LOW), f"{Level.LOW:03}", Level.LOW + 1, Level.LOW < Level.HIGH, "ab"[Level.LOW], {1: "x"}[Level.LOW], "%d" % Level.HIGH
#=> (<Level.HIGH: 20>, '1', '001', 2, True, 'b', 'x', '20')
class Case(StrEnum):
    title = auto()
    UPPER = auto()
    name = "n"
list(Case), str(Case.UPPER), Case.UPPER == "upper", Case.UPPER.title(), Case.name.name, "-".join(Case), type(Case.title.value)
#=> ([<Case.title: 'title'>, <Case.UPPER: 'upper'>, <Case.name: 'n'>], 'upper', True, 'Upper', 'name', 'title-upper-n', <class 'str'>)
class Bad(StrEnum): A = 1
Bad
#=> raises TypeError: 1 is not a string
class Status(str, Enum):
    OPEN = "open"
    @classmethod
    def _missing_(cls, value): return cls.__members__.get(value.upper())
Status.OPEN, str(Status.OPEN), f"{Status.OPEN}", Status.OPEN == "open", Status.OPEN + "!", Status("Open"), {"open": 1}[Status.OPEN]
#=> (<Status.OPEN: 'open'>, 'Status.OPEN', 'Status.OPEN', True, 'open!', <Status.OPEN: 'open'>, 1)
class Planet(Enum):
    EARTH = (5.97, 6.37)
    def __init__(self, mass, radius): self.mass = mass
Planet.EARTH, Planet.EARTH.mass, Planet(5.97, 6.37)
#=> (<Planet.EARTH: (5.97, 6.37)>, 5.97, <Planet.EARTH: (5.97, 6.37)>)
class Code(int, Enum):
    def __new__(cls, value, label):
        member = int.__new__(cls, value)
        member._value_ = value
        member.label = label
        return member
    OK = 200, "fine"
Code.OK, Code(200).label, str(Code.OK)
#=> (<Code.OK: 200>, 'fine', 'Code.OK')
class Numbered(Enum):
    def __new__(cls):
        member = object.__new__(cls)
        member._value_ = len(cls.__members__) + 1
        return member
class Step(Numbered):
    ONE = ()
    TWO = ()
list(Step)
#=> [<Step.ONE: 1>, <Step.TWO: 2>]
class Named(Enum):
    @staticmethod
    def _generate_next_value_(name, start, count, last_values): return name * 2
    A = auto()
    B = None
    C = [1]
    D = nonmember(4)
    __hidden = 5
    class Inner: pass
list(Named), Named(None), Named([1]), Named.D, bool(Named.B)
#=> ([<Named.A: 'AA'>, <Named.B: None>, <Named.C: [1]>], <Named.B: None>, <Named.C: [1]>, 4, True)
from dataclasses import dataclass
@dataclass(frozen=True)
class Size:
    label: str
    legs: int
class Pet(Size, Enum):
    DOG = "medium", 4
Pet.DOG, Pet.DOG.legs, Pet.DOG.value
#=> (<Pet.DOG: label='medium', legs=4>, 4, Size(label='medium', legs=4))
from enum import Flag, IntFlag, auto
class Perm(Flag):
    NONE = 0
    R = auto()
    W = auto()
    X = auto()
    RW = R | W
class Mode(IntFlag):
    R = 4
    W = 2
    X = 1
#---
Perm, list(Perm), len(Perm), Perm.R | Perm.W, Perm.R | Perm.X, str(Perm(7)), Perm.R & Perm.W, ~Perm.R, Perm.RW ^ Perm.R, Perm(-1)
#=> (<flag 'Perm'>, [<Perm.R: 1>, <Perm.W: 2>, <Perm.X: 4>], 3, <Perm.RW: 3>, <Perm.R|X: 5>, 'Perm.R|W|X', <Perm.NONE: 0>, <Perm.W|X: 6>, <Perm.W: 2>, <Perm.R|W|X: 7>)
Perm.R in Perm.RW, Perm.X in Perm.RW, list(Perm(5)), len(Perm(7)), bool(Perm.NONE), Perm(5) is Perm(5), 5 in Perm, 8 in Perm
#=> (True, False, [<Perm.R: 1>, <Perm.X: 4>], 3, False, True, True, False)
Perm(8)
#=> raises ValueError: <flag 'Perm'> invalid value 8\n    given 0b0 1000\n  allowed 0b0 0111
Perm("a")
#=> raises ValueError: 'a' is not a valid Perm
Perm.R | 1
#=> raises TypeError: unsupported operand type(s) for |: 'Perm' and 'int'
1 in Perm.R
#=> raises TypeError: unsupported operand type(s) for 'in': 'int' and 'Perm'
Mode(0), Mode(7), Mode(9), Mode(8), ~Mode.R, ~Mode(9), Mode(-1), Mode(-20), Mode.R | 1, 2 | Mode.X, Mode.R + 1, str(Mode(6)), Mode(6) == 6, Mode(0).name
#=> (<Mode: 0>, <Mode.R|W|X: 7>, <Mode.X|8: 9>, <Mode: 8>, <Mode.W|X: 3>, <Mode.R|W: 6>, <Mode.R|W|X: 7>, <Mode.R|8: 12>, <Mode.R|X: 5>, <Mode.W|X: 3>, 5, '6', True, None)
from collections import namedtuple
from enum import Enum
class Corner(Enum):
    TOP = namedtuple("Point", "x y")(1, 2)
    def __init__(self, x, y): self.x = x
Corner.TOP, Corner.TOP.x
#=> (<Corner.TOP: Point(x=1, y=2)>, 1)
from enum import Enum, Flag, IntEnum, StrEnum, auto, member
from collections import namedtuple
from dataclasses import dataclass, field
from datetime import date
#---
class Pairs(Enum):
    A = auto(), auto()
    B = auto(), "b", auto()
    C = auto()
[one.value for one in Pairs]
#=> [(1, 2), (3, 'b', 4), 5]
class Labelled(Enum):
    A = "a", auto()
    B = "b", auto()
[one.value for one in Labelled]
#=> [('a', 1), ('b', 2)]
class Mixed(Enum):
    A = 5, 6
    B = auto()
Mixed.B
#=> raises TypeError
class Seen(Enum):
    def _generate_next_value_(name, start, count, last_values): return f"{count}{last_values}"
    A = auto(), auto()
    B = 1, 2
    C = member(auto())
    D = (auto(),), 3
Seen.A.value, Seen.C.value, type(Seen.D.value[0][0]).__name__
#=> (('0[]', "0['0[]']"), '2[\'0[]\', "0[\'0[]\']", (1, 2)]', 'auto')
shared = auto()
class Twice(Enum):
    A = shared, shared
    B = auto()
[one.value for one in Twice]
#=> [(1, 1), 2]
Point = namedtuple("Point", "x y")
class Corner(Enum):
    A = Point(auto(), auto())
    B = Point(0, auto())
[one.value for one in Corner]
#=> [Point(x=1, y=2), Point(x=0, y=3)]
[one.value for one in Enum("Made", [("A", (auto(), auto())), ("B", auto())])], [one.value for one in Enum("Counted", "A B", start=5)]
#=> ([(1, 2), 3], [5, 6])
class Cents(int):
    def __repr__(self): return f"{int(self)}c"
class Coin(Cents, Enum):
    DIME = 10
class Purse(Cents, Flag):
    ONE = 1
    TWO = 2
Coin.DIME, str(Coin.DIME), f"{Coin.DIME}", Coin.DIME.value, Purse.ONE, Purse.ONE | Purse.TWO, Purse(0)
#=> (<Coin.DIME: 10c>, 'Coin.DIME', 'Coin.DIME', 10c, <Purse.ONE: 1c>, <Purse.ONE|TWO: 3c>, <Purse: 0c>)
class Shown:
    def __repr__(self): return "shown"
class Plain(Shown, Enum):
    A = 1
Plain.A, str(Plain.A)
#=> (shown, 'Plain.A')
class Sized:
    def __new__(cls, size):
        self = object.__new__(cls)
        self.size = size
        return self
    def __repr__(self): return f"size {self.size}"
    def __str__(self): return "a size"
class Size(Sized, Enum):
    S = 1
Size.S, str(Size.S)
#=> (<Size.S: size 1>, 'Size.S')
class Base(Enum):
    def __repr__(self): return "own"
class Derived(int, Base):
    A = 1
Derived.A
#=> own
@dataclass
class Animal:
    legs: int
    tail: bool = field(default=True, repr=False)
@dataclass(repr=False)
class Quiet:
    legs: int
    def __repr__(self): return "quiet"
@dataclass
class Loud:
    legs: int
    def __repr__(self): return "loud"
class Dog(Animal, Enum):
    A = 4
class Cat(Quiet, Enum):
    A = 4
class Cow(Loud, Enum):
    A = 4
Dog.A, Cat.A, Cow.A
#=> (<Dog.A: legs=4>, <Cat.A: quiet>, <Cow.A: legs=4>)
class Holiday(date, Enum):
    A = 2024, 1, 1
class Spot(Point := namedtuple("Point", "x y"), Enum):
    A = 1, 2
Holiday.A, Spot.A
#=> (<Holiday.A: datetime.date(2024, 1, 1)>, <Spot.A: Point(x=1, y=2)>)
