from collections.abc import Sequence
from bisect import bisect_left, insort
from functools import cached_property, singledispatch

class SortedList(Sequence):
    def __init__(self, items=()):
        self._items = []
        for item in items:
            insort(self._items, item)
    def __getitem__(self, i): return self._items[i]
    def __len__(self): return len(self._items)
    @cached_property
    def spread(self):
        print("computing")
        return self[-1] - self[0]

@singledispatch
def describe(x): return "thing"

@describe.register(Sequence)
def _(x): return f"{len(x)} items"

s = SortedList([5, 1, 4, 1])
print(list(reversed(s)), s.index(4), s.count(1), bisect_left(s, 5), s.spread, s.spread, describe(s), describe(1))
