[set(), frozenset(), {3, 1, 2}, frozenset([2, 1]), {1, 1.0, True}, set("aa")]
#=> [set(), frozenset(), {1, 2, 3}, frozenset({1, 2}), {1}, {'a'}]

[set([100, 8, 16, 0, 24]), {100, 8, 16, 0, 24}, {n * 37 for n in range(12)}]
#=> [{0, 100, 8, 16, 24}, {0, 16, 100, 8, 24}, {0, 259, 37, 296, 74, 333, 111, 370, 148, 407, 185, 222}]

{40, 8, 16, 0, 24, 32, 64, 128, 7}
#=> {0, 32, 64, 128, 7, 40, 8, 16, 24}

s = set(range(0, 80, 8))
s.discard(8)
s.remove(40)
s.add(72 + 32)
[s.pop(), s.pop(), s]
#=> [0, 32, {64, 104, 72, 16, 48, 24, 56}]

a, b = set([1, 9, 17, 4]), set([17, 33, 4, 2, 10])
[a | b, a & b, a - b, a ^ b, b | a, b ^ a]
#=> [{1, 33, 2, 4, 9, 10, 17}, {17, 4}, {1, 9}, {33, 2, 1, 9, 10}, {33, 2, 1, 4, 9, 10, 17}, {1, 33, 2, 9, 10}]

a = {1, 2, 3}
[a.union([4], (5,)), a.intersection([1, 2], {2: 0}), a.difference([1], [2]), a.symmetric_difference([3, 4, 4])]
#=> [{1, 2, 3, 4, 5}, {2}, {3}, {1, 2, 4}]

a = b = {1, 2, 3}
a |= {4}
a -= {1}
a &= {2, 4, 5}
a ^= {2, 7}
b
#=> {4, 7}

a = {1, 2, 3}
a.update([4], [5])
a.difference_update([1])
a.intersection_update(range(5))
a.symmetric_difference_update([2, 6])
a
#=> {3, 4, 6}

a, b = {1, 2}, {1, 2}
a -= a
b ^= b
[a, b]
#=> [set(), set()]

{1} | [2]
#=> raises TypeError: unsupported operand type(s) for |: 'set' and 'list'

[{1} < {1, 2}, {1} < {1}, {1} <= {1}, {2} > {1}, {1} == frozenset([1]), {1}.issubset([1, 2]), {1}.issuperset([]), {1}.isdisjoint([1])]
#=> [True, False, True, False, True, True, True, False]

[frozenset([1]) | {2}, {1} | frozenset([2]), {frozenset([1, 2]): "found"}[frozenset([2, 1.0])]]
#=> [frozenset({1, 2}), {1, 2}, 'found']

s = {frozenset([1]), 2}
found = {1} in s
s.remove({1})
[found, s]
#=> [True, {2}]

{[1]}
#=> raises TypeError: cannot use 'list' as a set element (unhashable type: 'list')

[] in {"a"}
#=> raises TypeError: cannot use 'list' as a set element (unhashable type: 'list')

{1}.add({2})
#=> raises TypeError: cannot use 'set' as a set element (unhashable type: 'set')

{1}.remove(2)
#=> raises KeyError: 2

set().pop()
#=> raises KeyError: 'pop from an empty set'

frozenset().add(1)
#=> raises AttributeError: 'frozenset' object has no attribute 'add'

s = {"a", "b"}
s.add(1)
s.discard("a")
s.add((1, "a"))
["b" in s, "a" in s, (True, "a") in s, len(s)]
#=> [True, False, True, 3]

s = set("abc")
[None in s, sorted([s.pop(), s.pop(), s.pop()]), s]
#=> [False, ['a', 'b', 'c'], set()]

s = {1}
for item in s: s.add(item + 1)
s
#=> raises RuntimeError: Set changed size during iteration

class Tags(set): pass
t = Tags([1])
t |= {2}
[t, Tags(), t | {3}, {1} in {frozenset(t) - {2}}]
#=> [Tags({1, 2}), Tags(), {1, 2, 3}, True]
