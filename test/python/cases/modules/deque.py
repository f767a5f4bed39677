from collections import deque
d = deque("abcde")
#---
d.append(1)
d.appendleft(0)
d.extendleft("xy")
d.pop(), d.popleft(), d, d[0], d[-1], len(d), list(reversed(d)), "c" in d, d.index("c"), d.count("a")
#=> (1, 'y', deque(['x', 0, 'a', 'b', 'c', 'd', 'e']), 'x', 'e', 7, ['e', 'd', 'c', 'b', 'a', 0, 'x'], True, 4, 1)

d.rotate(2)
first = list(d)
d.rotate(-8)
d.reverse()
first, d
#=> (['d', 'e', 'a', 'b', 'c'], deque(['a', 'e', 'd', 'c', 'b']))

d.insert(1, "x")
d.insert(-1, "y")
d.remove("c")
del d[-2]
d[0] = None
d.extend(d)
d
#=> deque([None, 'x', 'b', 'd', 'e', None, 'x', 'b', 'd', 'e'])

window = deque(range(10), maxlen=3)
window.appendleft(1)
window, window.maxlen, window + deque([5]), window * 2, window.copy(), deque("ab", 0), 2 * deque([1])
#=> (deque([1, 7, 8], maxlen=3), 3, deque([7, 8, 5], maxlen=3), deque([1, 7, 8], maxlen=3), deque([1, 7, 8], maxlen=3), deque([], maxlen=0), deque([1, 1]))

d == deque("abcde"), d == list("abcde"), d < deque("b"), bool(deque()), deque[int]
#=> (True, False, True, False, collections.deque[int])

deque().pop()
#=> raises IndexError: pop from an empty deque

d[5]
#=> raises IndexError: deque index out of range

d[1:]
#=> raises TypeError: sequence index must be integer, not 'slice'

d.remove("z")
#=> raises ValueError: deque.remove(x): x not in deque

d.index("z")
#=> raises ValueError: deque.index(x): x not in deque

deque([1], 1).insert(0, 2)
#=> raises IndexError: deque already at its maximum size

deque(maxlen=-1)
#=> raises ValueError: maxlen must be non-negative

d + [1]
#=> raises TypeError: can only concatenate deque (not "list") to deque

for item in d:
    d.append(item)
d
#=> raises RuntimeError: deque mutated during iteration

for item in d:
    if item == "e":
        d.pop()
d
#=> raises RuntimeError: deque mutated during iteration

class Stack(deque):
    def peek(self):
        return self[-1]
stack = Stack([1, 2])
stack += [3]
stack.peek(), stack, stack.copy()
#=> (3, Stack([1, 2, 3]), Stack([1, 2, 3]))
