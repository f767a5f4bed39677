from heapq import *
from bisect import *
#---
heap = [5, 1.0, 8, 1, True, 3, 9, 2]
heapify(heap)
arranged = list(heap)
heappush(heap, 0)
arranged, heappop(heap), heapreplace(heap, 7), heappushpop(heap, 4), heappushpop(heap, -1), heap
#=> ([True, 1.0, 3, 1, 5, 8, 9, 2], 0, True, 1.0, -1, [1, 2, 3, 4, 5, 8, 9, 7])

heap = [1, 5, 2, 5.0, 4]
heapify_max(heap)
heappush_max(heap, 3)
heappop_max(heap), heapreplace_max(heap, 0), heappushpop_max(heap, 1), heap
#=> (5.0, 5, 4, [3, 2, 1, 1, 0])

nsmallest(2, ["bb", "a", "c"], key=len), nlargest(2, ["a", "bb", "c"], key=len), nlargest(-1, [1])
#=> (['a', 'c'], ['bb', 'a'], [])

list(merge([1, 3], [1.0, 2], [])), list(merge(["bb", "a"], ["cc", "d"], key=len, reverse=True))
#=> ([1, 1.0, 2, 3], ['bb', 'cc', 'a', 'd'])

heappop([])
#=> raises IndexError: index out of range

heappush((), 1)
#=> raises TypeError: heappush() argument 1 must be list, not tuple

heap = [(1, {})]
try:
    heappush(heap, (1, {1: 2}))
except TypeError as error:
    message = str(error)
heap, message
#=> ([(1, {}), (1, {1: 2})], "'<' not supported between instances of 'dict' and 'dict'")

bisect_left([1, 2, 2, 3], 2), bisect([1, 2, 2, 3], 2), bisect("ace", "d", 1, 2), bisect_left(range(10**6), 10**6, key=lambda n: n * n)
#=> (1, 3, 2, 1000)

words = ["a", "ccc"]
insort(words, "b", key=len)
insort_left(words, "z", key=len)
words
#=> ['z', 'a', 'b', 'ccc']

bisect([], 1, -1)
#=> raises ValueError: lo must be non-negative
