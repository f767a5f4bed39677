from collections.abc import *
#---
kinds = [Hashable, Callable, Sized, Container, Iterable, Reversible, Collection, Iterator, Generator, Sequence, MutableSequence, Set, MutableSet, Mapping, MutableMapping, MappingView, KeysView, ItemsView, ValuesView]
values = [None, 1, "a", b"a", [], (), {}, set(), frozenset(), range(1), {}.keys(), {}.items(), {}.values(), iter([]), (x for x in []), len, int, zip()]
[" ".join(kind.__name__ for kind in kinds if isinstance(value, kind)) for value in values]
#=> ['Hashable', 'Hashable', 'Hashable Sized Container Iterable Reversible Collection Sequence', 'Hashable Sized Container Iterable Reversible Collection Sequence', 'Sized Container Iterable Reversible Collection Sequence MutableSequence', 'Hashable Sized Container Iterable Reversible Collection Sequence', 'Sized Container Iterable Reversible Collection Mapping MutableMapping', 'Sized Container Iterable Collection Set MutableSet', 'Hashable Sized Container Iterable Collection Set', 'Hashable Sized Container Iterable Reversible Collection Sequence', 'Sized Container Iterable Reversible Collection Set MappingView KeysView', 'Sized Container Iterable Reversible Collection Set MappingView ItemsView', 'Hashable Sized Container Iterable Reversible Collection MappingView ValuesView', 'Hashable Iterable Iterator', 'Hashable Iterable Iterator Generator', 'Hashable Callable', 'Hashable Callable', 'Hashable Iterable Iterator']
from collections import deque, OrderedDict, Counter, ChainMap
isinstance(deque(), MutableSequence), isinstance(OrderedDict(), Mapping), isinstance(Counter(), MutableMapping), isinstance(ChainMap(), Mapping)
#=> (True, True, True, True)
Sequence()
#=> raises TypeError: Can't instantiate abstract class Sequence without an implementation for abstract methods '__getitem__', '__len__'
MutableMapping()
#=> raises TypeError: Can't instantiate abstract class MutableMapping without an implementation for abstract methods '__delitem__', '__getitem__', '__iter__', '__len__', '__setitem__'
Sequence[int], Mapping[str, int] | None, Callable[[int], str], MutableSet.__mro__
#=> (collections.abc.Sequence[int], collections.abc.Mapping[str, int] | None, collections.abc.Callable[[int], str], (<class 'collections.abc.MutableSet'>, <class 'collections.abc.Set'>, <class 'collections.abc.Collection'>, <class 'collections.abc.Sized'>, <class 'collections.abc.Iterable'>, <class 'collections.abc.Container'>, <class 'object'>))
class Countdown(Iterator):
    def __init__(self, n): self.n = n
    def __next__(self):
        if not self.n: raise StopIteration
        self.n -= 1
        return self.n
list(Countdown(3))
#=> [2, 1, 0]
from collections.abc import MutableSequence
class Cells(MutableSequence):
    def __init__(self, *items): self.items = list(items)
    def __len__(self): return len(self.items)
    def __getitem__(self, index): return self.items[index]
    def __setitem__(self, index, value): self.items[index] = value
    def __delitem__(self, index): del self.items[index]
    def insert(self, index, value): self.items.insert(index, value)
cells = Cells(1, None, 2, 1)
#---
list(cells), list(reversed(cells)), None in cells, 5 in cells, cells.count(1), cells.index(1, 1), cells.index(2, -3, -1)
#=> ([1, None, 2, 1], [1, 2, None, 1], True, False, 2, 3, 2)
cells.index(2, 0, 2)
#=> raises ValueError
cells.append(7); cells += cells; cells.remove(None); cells.reverse()
cells.pop(), cells.pop(0), cells.items, cells.clear(), cells.items
#=> (1, 7, [], None, [])
match cells:
    case [first, *rest]: found = first, rest
found
#=> (1, [None, 2, 1])
from collections.abc import MutableMapping
class Headers(MutableMapping):
    def __init__(self, *args, **more):
        self.data = {}
        self.update(*args, **more)
    def __getitem__(self, key): return self.data[key.lower()]
    def __setitem__(self, key, value): self.data[key.lower()] = value
    def __delitem__(self, key): del self.data[key.lower()]
    def __iter__(self): return iter(self.data)
    def __len__(self): return len(self.data)
    def __repr__(self): return "Headers"
headers = Headers({"A": 1}, B=None)
#---
headers.get("A"), headers.get("b", 5), headers.get("c", 5), "B" in headers, dict(headers), {**headers}
#=> (1, None, 5, True, {'a': 1, 'b': None}, {'a': 1, 'b': None})
headers.keys(), list(headers.items()), list(headers.values()), ("A", 1) in headers.items(), len(headers.keys())
#=> (KeysView(Headers), [('a', 1), ('b', None)], [1, None], True, 2)
headers == {"a": 1, "b": None}, {"a": 1} == headers, headers != Headers([("a", 1)]), headers.keys() & {"a", "z"}
#=> (True, False, True, {'a'})
headers.pop("B"), headers.pop("x", 2), headers.setdefault("c", 3), headers.popitem(), headers.clear(), headers.data
#=> (None, 2, 3, ('a', 1), None, {})
headers.pop("x")
#=> raises KeyError: 'x'
hash(headers)
#=> raises TypeError: unhashable type: 'Headers'
reversed(headers)
#=> raises TypeError: 'Headers' object is not reversible
match headers:
    case {"missing": _}: found = 0
    case {"a": a, **rest}: found = a, rest
found
#=> (1, {'b': None})
from collections.abc import MutableSet
class Bag(MutableSet):
    def __init__(self, items=()): self.items = list(dict.fromkeys(items))
    def __contains__(self, item): return item in self.items
    def __iter__(self): return iter(self.items)
    def __len__(self): return len(self.items)
    def add(self, item): item in self or self.items.append(item)
    def discard(self, item): item in self and self.items.remove(item)
    def __repr__(self): return f"Bag({self.items})"
bag = Bag([3, 1, 2])
#---
bag & [2, 3], bag | [9], bag - {1}, {1, 7} - bag, bag ^ [1, 5], bag.isdisjoint([4])
#=> (Bag([2, 3]), Bag([3, 1, 2, 9]), Bag([3, 2]), Bag([7]), Bag([3, 2, 5]), True)
bag == {1, 2, 3}, bag == [3, 1, 2], bag < {1, 2, 3}, bag <= {1, 2, 3}, bag > {1}, {1} <= bag
#=> (True, False, False, True, True, True)
bag |= [4]; bag -= [3]; bag ^= [1, 8]; bag &= [8, 2]
bag.pop(), bag
#=> (2, Bag([8]))
bag.remove(9)
#=> raises KeyError: 9
