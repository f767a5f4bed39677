from collections import Counter, OrderedDict
c = Counter("abracadabra")
d = Counter(a=1, b=5, z=-2)
#---
c, c["q"], c.most_common(2), c.most_common(), c.most_common(-1), c.total(), "".join(c.elements()), Counter()
#=> (Counter({'a': 5, 'b': 2, 'r': 2, 'c': 1, 'd': 1}), 0, [('a', 5), ('b', 2)], [('a', 5), ('b', 2), ('r', 2), ('c', 1), ('d', 1)], [], 11, 'aaaaabbrrcd', Counter())

c + d, c - d, c | d, c & d, +d, -d, d - c
#=> (Counter({'b': 7, 'a': 6, 'r': 2, 'c': 1, 'd': 1}), Counter({'a': 4, 'r': 2, 'z': 2, 'c': 1, 'd': 1}), Counter({'a': 5, 'b': 5, 'r': 2, 'c': 1, 'd': 1}), Counter({'b': 2, 'a': 1}), Counter({'b': 5, 'a': 1}), Counter({'z': 2}), Counter({'b': 3}))

c += d
d &= c
c -= {"r": 2}
c |= Counter(q=1)
c, d, list(c)
#=> (Counter({'b': 7, 'a': 6, 'c': 1, 'd': 1, 'q': 1}), Counter({'b': 5, 'a': 1}), ['a', 'b', 'c', 'd', 'q'])

c.update("zz", q=2)
c.subtract({"a": 9})
c.subtract("bb")
del c["missing"]
c, c.copy(), dict(c)
#=> (Counter({'r': 2, 'z': 2, 'q': 2, 'c': 1, 'd': 1, 'b': 0, 'a': -4}), Counter({'r': 2, 'z': 2, 'q': 2, 'c': 1, 'd': 1, 'b': 0, 'a': -4}), {'a': -4, 'b': 0, 'r': 2, 'c': 1, 'd': 1, 'z': 2, 'q': 2})

Counter(a=1, b=0) == Counter(a=1), c <= c, c < c, c > Counter("a"), d >= c, Counter(a=1) == {"a": 1}, c != d
#=> (True, True, False, True, False, True, True)

Counter({"a": "x", "b": 1}), Counter([1, 1.0, True, (1, 2), None]), Counter({"a": 0.5}) + Counter({"a": 1.5})
#=> (Counter({'a': 'x', 'b': 1}), Counter({1: 3, (1, 2): 1, None: 1}), Counter({'a': 2.0}))

c + {"a": 1}
#=> raises TypeError: unsupported operand type(s) for +: 'Counter' and 'dict'

Counter.fromkeys("ab")
#=> raises NotImplementedError: Counter.fromkeys() is undefined.  Use Counter(iterable) instead.

Counter([[1]])
#=> raises TypeError

class OrderedCounter(Counter, OrderedDict):
    pass
counts = OrderedCounter("banana")
counts.move_to_end("b")
list(counts.items()), counts, counts["z"]
#=> ([('a', 3), ('n', 2), ('b', 1)], OrderedCounter({'a': 3, 'n': 2, 'b': 1}), 0)

one = Counter(a=1)
one &= Counter(a=1.0)
one, Counter(a=1) & Counter(a=1.0), Counter() + Counter(a=True)
#=> (Counter({'a': 1}), Counter({'a': 1.0}), Counter({'a': True}))
