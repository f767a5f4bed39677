from typing import *
T = TypeVar("T")
K = TypeVar("K", bound=int, covariant=True)
#---
Any, List, List[int], Dict[str, List[Any]], Tuple[int, ...], Callable[[int], None], Iterable["Node"], Type[int], Set[int], T, K
#=> (typing.Any, typing.List, typing.List[int], typing.Dict[str, typing.List[typing.Any]], typing.Tuple[int, ...], typing.Callable[[int], NoneType], typing.Iterable[ForwardRef('Node')], typing.Type[int], typing.Set[int], ~T, +K)
Optional[int], Union[int, str, None], Union[int], Optional[List[int]] == (List[int] | None), T | None, Optional["Node"], Any | None
#=> (int | None, int | str | None, <class 'int'>, True, ~T | None, ForwardRef('Node') | None, typing.Any | None)
Literal["a", 1, True, 1, None], Final[int], ClassVar[int], Annotated[int, "x"], Self, Optional, TYPE_CHECKING
#=> (typing.Literal['a', 1, True, None], typing.Final[int], typing.ClassVar[int], typing.Annotated[int, 'x'], typing.Self, typing.Optional, False)
get_args(Literal["a", "b"]), get_origin(List[int]), get_origin(int), get_args(Optional[int]), get_origin(int | str) is Union, get_origin(Literal[1]) is Literal
#=> (('a', 'b'), <class 'list'>, None, (<class 'int'>, <class 'NoneType'>), True, True)
Dict[T, K][str, int], tuple[T, T][int], Optional[T][int], Dict[T, List[T]].__parameters__
#=> (typing.Dict[str, int], tuple[int, int], int | None, (~T,))
List[int][str]
#=> raises TypeError: typing.List[int] is not a generic class
isinstance([], List), isinstance({}, Mapping), isinstance(len, Callable), issubclass(tuple, Sequence), isinstance(None, Optional[int])
#=> (True, True, True, True, True)
isinstance([], List[int])
#=> raises TypeError: Subscripted generics cannot be used with class and instance checks
isinstance(1, Any)
#=> raises TypeError: typing.Any cannot be used with isinstance()
len({List[int], List[int], Callable[[int], str]}), List[int] == list[int]
#=> (2, False)
UserId = NewType("UserId", int)
UserId(5), UserId, UserId | None, cast("int", "a")
#=> (5, __main__.UserId, __main__.UserId | None, 'a')
@overload
def twice(x: int) -> int: ...
@final
def twice(x): return x * 2
twice(2)
#=> 4
@overload
def stub(x: int) -> int: ...
stub(1)
#=> raises NotImplementedError: You should not call an overloaded function. A series of @overload-decorated functions outside a stub module should always be followed by an implementation that is not @overload-ed.
class Box(Generic[T]):
    def __init__(self, item): self.item = item
class IntBox(Box[int]): pass
class Table(Dict[K, T], Generic[T, K]): pass
class Stack(List[T]): pass
Box[int](1).item, Box[int], IntBox.__mro__, IntBox.__parameters__, Table.__parameters__, Table.__bases__, Stack[int]([1]), Stack.__bases__
#=> (1, __main__.Box[int], (<class '__main__.IntBox'>, <class '__main__.Box'>, <class 'typing.Generic'>, <class 'object'>), (), (~T, +K), (<class 'dict'>, <class 'typing.Generic'>), [1], (<class 'list'>, <class 'typing.Generic'>))
class Box(Generic[T]): pass
Box[int, str]
#=> raises TypeError: Too many arguments for <class '__main__.Box'>; actual 2, expected 1
Generic[int]
#=> raises TypeError: Parameters to Generic[...] must all be type variables or parameter specification variables.
class Numbers(Sequence[int]):
    def __len__(self): return 2
    def __getitem__(self, index): return [4, 5][index]
list(Numbers()), Numbers().index(5)
#=> ([4, 5], 1)
class Drawable(Protocol[T]):
    def draw(self): return "drawn"
class Circle(Drawable[int]):
    def __init__(self): self.r = 1
Circle().draw(), isinstance(Circle(), Circle), isinstance(1, Circle)
#=> ('drawn', True, False)
class Drawable(Protocol): pass
Drawable()
#=> raises TypeError: Protocols cannot be instantiated
class Drawable(Protocol): pass
isinstance(1, Drawable)
#=> raises TypeError: Instance and class checks can only be used with @runtime_checkable protocols
@runtime_checkable
class Named(Protocol):
    name: str
    def greet(self): ...
class Person:
    def __init__(self, name):
        if name: self.name = name
    def greet(self): pass
isinstance(Person("a"), Named), isinstance(Person(""), Named), isinstance(1.5, SupportsInt), isinstance("a", SupportsFloat), issubclass(int, SupportsIndex)
#=> (True, False, True, False, True)
@runtime_checkable
class Named(Protocol):
    name: str
issubclass(int, Named)
#=> raises TypeError: Protocols with non-method members don't support issubclass(). Non-method members: 'name'.
class Point(NamedTuple):
    """A point."""
    x: int
    y: int = 0
    origin = "zero"
    def norm(self): return abs(self.x) + abs(self.y)
    def __str__(self): return "point"
Point(1), Point(1, -2).norm(), Point._fields, Point._field_defaults, Point(1)._replace(y=3), str(Point(1)), Point.origin, Point.__doc__, Point.__bases__
#=> (Point(x=1, y=0), 3, ('x', 'y'), {'y': 0}, Point(x=1, y=3), 'point', 'zero', 'A point.', (<class 'tuple'>,))
NamedTuple("Pair", [("a", int), ("b", str)])(1, b="x")
#=> Pair(a=1, b='x')
class Bad(NamedTuple):
    x: int = 0
    y: int
Bad
#=> raises TypeError: Non-default namedtuple field y cannot follow default field x
class Movie(TypedDict):
    title: str
    year: NotRequired[int]
class Review(Movie, total=False):
    stars: int
    by: Required[str]
Review(title="a", extra=1), type(Movie()), list(Review.__annotations__), sorted(Review.__required_keys__), sorted(Review.__optional_keys__), Review.__total__, is_typeddict(Review)
#=> ({'title': 'a', 'extra': 1}, <class 'dict'>, ['title', 'year', 'stars', 'by'], ['by', 'title'], ['stars', 'year'], False, True)
Movie = TypedDict("Movie", {"the title": str, "year": NotRequired[int]})
Movie({"the title": "a"}), Movie.__required_keys__
#=> ({'the title': 'a'}, frozenset({'the title'}))
isinstance({}, TypedDict("Movie", {}))
#=> raises TypeError: TypedDict does not support instance and class checks
Literal[1] == Literal[True], Union[Literal[1], Literal[True]], "Node" | List[int]
#=> (False, typing.Literal[1] | typing.Literal[True], ForwardRef('Node') | typing.List[int])
