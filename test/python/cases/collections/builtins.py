[len("a😀"), len([1]), len({}), len({1, 2}), len(range(5))]
#=> [2, 1, 0, 2, 5]

len(5)
#=> raises TypeError: object of type 'int' has no len()

[list(enumerate("ab")), list(enumerate("ab", start=2**53 - 1)), list(zip()), list(zip("ab", range(5)))]
#=> [[(0, 'a'), (1, 'b')], [(9007199254740991, 'a'), (9007199254740992, 'b')], [], [('a', 0), ('b', 1)]]

list(zip("ab", "a", strict=True))
#=> raises ValueError: zip() argument 2 is shorter than argument 1

list(zip("a", "a", "ab", strict=True))
#=> raises ValueError: zip() argument 3 is longer than arguments 1-2

list(map(max, [1, 2], [3], strict=True))
#=> raises ValueError: map() argument 2 is shorter than argument 1

zip([], 5)
#=> raises TypeError: 'int' object is not iterable

map(len)
#=> raises TypeError: map() must have at least two arguments.

[list(map(pow, [2, 3], [3, 2, 1])), list(filter(None, [0, 1, "", None, "a"])), list(filter(str.isupper, "aBc"))]
#=> [[8, 9], [1, 'a'], ['B']]

seen = []
lazy = map(seen.append, range(10**12))
next(lazy)
next(lazy)
seen
#=> [0, 1]

items = iter(range(6))
list(zip(items, items))
#=> [(0, 1), (2, 3), (4, 5)]

list(map(next, [iter("a"), iter(""), iter("b")]))
#=> ['a']

inverses = map(lambda n: 1 / n, [0, 2])
try: next(inverses)
except ZeroDivisionError: pass
next(inverses)
#=> 0.5

[isinstance(zip(), zip), type(enumerate("")).__name__, type(reversed("")).__name__, type(reversed([])).__name__, type(iter({})).__name__]
#=> [True, 'enumerate', 'reversed', 'list_reverseiterator', 'dict_keyiterator']

[list(reversed("a😀")), list(reversed((1, None))), list(reversed(b"ab"))]
#=> [['😀', 'a'], [None, 1], [98, 97]]

reversed({1})
#=> raises TypeError: 'set' object is not reversible

class Squares:
    def __len__(self): return 3
    def __getitem__(self, index): return index * index
list(reversed(Squares()))
#=> [4, 1, 0]

[sum([]), sum([1, True]), sum([1, 2.0]), sum([[1], [2]], []), sum([2**53, 2**53, 1]), sum(range(4), start=10)]
#=> [0, 2, 3.0, [1, 2], 18014398509481985, 16]

[sum([0.1] * 10), sum([1e100, 1.0, -1e100]), sum([0.1, 1, 0.2, 3]), sum([float("inf"), 1.0]), sum([-0.0], -0.0)]
#=> [1.0, 1.0, 4.3, inf, -0.0]

sum([0.5, 10**400])
#=> raises OverflowError: int too large to convert to float

sum(["a"])
#=> raises TypeError: unsupported operand type(s) for +: 'int' and 'str'

sum(["a"], "")
#=> raises TypeError: sum() can't sum strings [use ''.join(seq) instead]

[min(2, 1.0, 1), max([1, 1.0]), max("ab", "b", key=len), min([], default=None), max([None]), min("ba", key=None)]
#=> [1.0, 1, 'ab', None, None, 'a']

max([])
#=> raises ValueError: max() iterable argument is empty

max(1, 2, default=0)
#=> raises TypeError: Cannot specify a default for max() with multiple positional arguments

max(1, "a")
#=> raises TypeError: '>' not supported between instances of 'str' and 'int'

min(5)
#=> raises TypeError: 'int' object is not iterable

items = iter([0, 1, 2])
[any(items), list(items), any([]), all([]), all([1, ""])]
#=> [True, [2], False, True, False]

[next(iter([]), "none"), next((n for n in [None]), 1), next((n for n in []), None)]
#=> ['none', None, None]

next(iter([]))
#=> raises StopIteration

next([1])
#=> raises TypeError: 'list' object is not an iterator

stack = [1, 0, 2, 3]
until_zero = iter(stack.pop, 0)
[list(until_zero), list(until_zero), stack]
#=> [[3, 2], [], [1]]

iter(1, 2)
#=> raises TypeError: iter(v, w): v must be callable
