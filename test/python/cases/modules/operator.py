import operator
from operator import attrgetter, itemgetter, methodcaller
#---
[getattr(operator, name)(7, 2) for name in "add sub mul truediv floordiv mod pow lshift rshift and_ or_ xor lt ge eq is_not __add__ __or__ isub".split()]
#=> [9, 5, 14, 3.5, 3, 1, 49, 28, 1, 2, 7, 5, False, True, False, True, 9, 7, 5]

[getattr(operator, name)(-3) for name in "neg pos abs invert inv not_ truth index is_none is_not_none __not__".split()]
#=> [3, -3, 3, 2, 2, False, True, -3, False, True, False]

items = [1]
operator.iadd(items, (2, 2))
operator.setitem(items, 0, 5)
operator.delitem(items, 1)
items, operator.concat(items, [1]), operator.contains(items, 5), operator.countOf("aba", "a"), operator.indexOf(items, 2), operator.length_hint(items), operator.call(max, 1, 2)
#=> ([5, 2], [5, 2, 1], True, 2, 1, 2, 2)

itemgetter(1)("ab"), itemgetter("a", "b")({"a": 1, "b": 2}), attrgetter("real.imag", "real")(3), methodcaller("split", ",", maxsplit=1)("a,b,c")
#=> ('b', (1, 2), (0, 3), ['a', 'b,c'])

itemgetter(1, "a"), attrgetter("a.b"), methodcaller("f", 1, key="k")
#=> (operator.itemgetter(1, 'a'), operator.attrgetter('a.b'), operator.methodcaller('f', 1, key='k'))

operator.concat(1, 2)
#=> raises TypeError: 'int' object can't be concatenated

itemgetter()
#=> raises TypeError: itemgetter expected 1 argument, got 0

attrgetter("missing")(1)
#=> raises AttributeError: 'int' object has no attribute 'missing'
