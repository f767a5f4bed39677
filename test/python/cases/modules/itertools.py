from itertools import *
#---
list(islice(count(2, 0.5), 3)), count(3), count(1, 2.0), repeat("a", 2), list(repeat(None, 2)), list(islice(cycle("ab"), 5)), list(cycle(""))
#=> ([2, 2.5, 3.0], count(3), count(1, 2.0), repeat('a', 2), [None, None], ['a', 'b', 'a', 'b', 'a'], [])

list(accumulate([1, 2, 3])), list(accumulate([3, 1, 4], max, initial=2)), list(accumulate([], initial=0))
#=> ([1, 3, 6], [2, 3, 3, 4], [0])

list(chain("ab", [], [None])), list(islice(chain.from_iterable(repeat("xy")), 3)), list(starmap(pow, [(2, 3)]))
#=> (['a', 'b', None], ['x', 'y', 'x'], [8])

list(compress("abc", [1, 0, 1])), list(filterfalse(None, [0, 1, ""])), list(dropwhile(bool, [1, 0, 1])), list(takewhile(bool, [1, 0, 1]))
#=> (['a', 'c'], [0, ''], [0, 1], [1])

[(key, "".join(group)) for key, group in groupby("aAbccC", str.lower)], [key for key, _ in groupby([None, None, 1])]
#=> ([('a', 'aA'), ('b', 'b'), ('c', 'ccC')], [None, 1])

[(key, list(group)) for key, group in list(groupby("aabb"))]
#=> [('a', []), ('b', [])]

numbers = iter(range(20))
next(islice(numbers, 3, 3), None), next(numbers), list(islice(numbers, 1, 6, 3)), next(numbers), list(islice("abc", 1, None))
#=> (None, 3, [5, 8], 10, ['b', 'c'])

list(batched("abcde", 2)), list(pairwise([None, 1, 2])), list(zip_longest("ab", [1], fillvalue="-")), list(zip_longest())
#=> ([('a', 'b'), ('c', 'd'), ('e',)], [(None, 1), (1, 2)], [('a', 1), ('b', '-')], [])

first, second = tee(iter("abc"))
next(first), list(tee(first, 1)[0]), list(second), list(first)
#=> ('a', ['b', 'c'], ['a', 'b', 'c'], ['b', 'c'])

list(product("ab", range(2))), list(product("ab", repeat=2)), list(product()), list(product("a", ""))
#=> ([('a', 0), ('a', 1), ('b', 0), ('b', 1)], [('a', 'a'), ('a', 'b'), ('b', 'a'), ('b', 'b')], [()], [])

list(permutations("abc")), list(permutations("abc", 2)), list(permutations("a", 2)), list(permutations("", 0))
#=> ([('a', 'b', 'c'), ('a', 'c', 'b'), ('b', 'a', 'c'), ('b', 'c', 'a'), ('c', 'a', 'b'), ('c', 'b', 'a')], [('a', 'b'), ('a', 'c'), ('b', 'a'), ('b', 'c'), ('c', 'a'), ('c', 'b')], [], [()])

list(combinations("abcd", 3)), list(combinations_with_replacement("abc", 2)), list(combinations("", 0)), list(combinations_with_replacement("", 1))
#=> ([('a', 'b', 'c'), ('a', 'b', 'd'), ('a', 'c', 'd'), ('b', 'c', 'd')], [('a', 'a'), ('a', 'b'), ('a', 'c'), ('b', 'b'), ('b', 'c'), ('c', 'c')], [()], [])

next(permutations(range(100)))[-1], isinstance(chain(), chain), type(count())
#=> (99, True, <class 'itertools.count'>)

list(batched("abc", 2, strict=True))
#=> raises ValueError: batched(): incomplete batch

islice("abc", -1)
#=> raises ValueError: Stop argument for islice() must be None or an integer: 0 <= x <= sys.maxsize.

islice("abc", 0, 1, 0)
#=> raises ValueError: Step for islice() must be a positive integer or None.

combinations("a", -1)
#=> raises ValueError: r must be non-negative

count("a")
#=> raises TypeError: a number is required

takewhile(bool, 1)
#=> raises TypeError: 'int' object is not iterable

quotients = starmap(divmod, [(1, 0), (7, 2)])
try:
    next(quotients)
except ZeroDivisionError:
    pass
next(quotients)
#=> (3, 1)
