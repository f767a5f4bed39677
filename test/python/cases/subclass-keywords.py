import collections, datetime, decimal, itertools
def takes(base, *args):
    class Tagged(base):
        def __init__(self, *args, tag=None): self.tag = tag
    try: return Tagged(*args, tag=1).tag == 1
    except TypeError: return False
#---
class Weight(float):
    def __init__(self, value, unit=""): self.unit = unit
Weight(1.5, unit="kg").unit, Weight(1.5, unit="kg") + 1, Weight(value=2)
#=> ('kg', 2.5, 0.0)
[takes(*case) for case in [(float, 1), (tuple, "a"), (frozenset, "a"), (filter, None, "a")]]
#=> [True, True, True, True]
[takes(*case) for case in [(list, "a"), (set, "a"), (dict,), (collections.deque,), (property,), (Exception,)]]
#=> [True, True, True, True, True, True]
[takes(*case) for case in [(int, 1), (str, "a"), (bytes, b"a"), (enumerate, "a"), (zip,), (map, str, "a")]]
#=> [False, False, False, False, False, False]
[takes(*case) for case in [(datetime.date, 1, 1, 1), (datetime.time,), (datetime.timedelta,), (decimal.Decimal, 1)]]
#=> [False, False, False, False]
[takes(getattr(itertools, name), *args) for name, *args in [("chain",), ("cycle", ""), ("islice", "", 1), ("pairwise", ""), ("starmap", len, ""), ("takewhile", len, ""), ("dropwhile", len, ""), ("filterfalse", len, "")]]
#=> [True, True, True, True, True, True, True, True]
[takes(getattr(itertools, name), *args) for name, *args in [("count",), ("repeat", 1), ("compress", "", ""), ("accumulate", ""), ("product",), ("zip_longest",), ("groupby", ""), ("batched", "", 1), ("permutations", "")]]
#=> [False, False, False, False, False, False, False, False, False]
class Plain(float): pass
Plain(1, unit="kg")
#=> raises TypeError
class Passing(tuple):
    def __new__(cls, items, unit): return super().__new__(cls, items, unit=unit)
Passing([], unit="kg")
#=> raises TypeError
class Positional(float):
    def __init__(self, value, unit): pass
Positional(1, "kg")
#=> raises TypeError
class Base(frozenset):
    def __init__(self, items, *, label): self.label = label
class Derived(Base): pass
Derived("a", label="x").label, set(Derived("a", label="x"))
#=> ('x', {'a'})
