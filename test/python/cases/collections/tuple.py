[tuple(), tuple("a"), tuple([1, 2]), (1, 2, 3)[::-1], (1, 2)[-1], (1,) + (2,), (1, 2) * 2]
#=> [(), ('a',), (1, 2), (3, 2, 1), 2, (1, 2), (1, 2, 1, 2)]

(1,)[1]
#=> raises IndexError: tuple index out of range

(1,) + [2]
#=> raises TypeError: can only concatenate tuple (not "list") to tuple

x = (1,)
x[0] = 2
x
#=> raises TypeError: 'tuple' object does not support item assignment

[(1, 2, 1).count(1), (1, 2, 1).index(1, 1), 2.0 in (1, 2)]
#=> [2, 2, True]

(1,).index(2)
#=> raises ValueError: tuple.index(x): x not in tuple

[(1, "a") < (1, "b"), () < (0,), (1, None) == (1, None), (2,) >= (1, 5)]
#=> [True, True, True, True]

[hash((1, 2)) == hash((1.0, 2)), hash((1, 2)) == hash((2, 1)), hash(("a", (True,))) == hash(("a", (1,)))]
#=> [True, False, True]

hash((1, []))
#=> raises TypeError: unhashable type: 'list'

x = ([],)
x[0].append(x)
x
#=> ([(...)],)

class Pair(tuple):
    def __new__(cls, a, b): return super().__new__(cls, (a, b))
(Pair(1, 2), {(1, 2): "found"}[Pair(1, 2)], type(Pair(1, 2)[:]).__name__)
#=> ((1, 2), 'found', 'tuple')
