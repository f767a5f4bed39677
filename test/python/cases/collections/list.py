[list(), list("héj😀"), list({"a": 1}), list(range(3))]
#=> [[], ['h', 'é', 'j', '😀'], ['a'], [0, 1, 2]]

list(5)
#=> raises TypeError: 'int' object is not iterable

[[1, 2, 3][-1], [1, 2, 3][True], [1, 2, 3, 4, 5][::-2], [1, 2, 3][5:], [1, 2, 3][-10**30:10**30]]
#=> [3, 2, [5, 3, 1], [], [1, 2, 3]]

[1][1]
#=> raises IndexError: list index out of range

[1][10**30]
#=> raises IndexError: cannot fit 'int' into an index-sized integer

[1]["0"]
#=> raises TypeError: list indices must be integers or slices, not str

[1][0.0]
#=> raises TypeError: list indices must be integers or slices, not float

[1][::0]
#=> raises ValueError: slice step cannot be zero

[1]["a":]
#=> raises TypeError: slice indices must be integers or None or have an __index__ method

x = [1]
x[1] = 2
x
#=> raises IndexError: list assignment index out of range

x = list(range(6))
x[1:4] = "ab"
x[5:1] = [9]
x
#=> [0, 'a', 'b', 4, 5, 9]

x = list(range(6))
x[::-2] = "abc"
x
#=> [0, 'c', 2, 'b', 4, 'a']

x = [1, 2, 3]
x[1:2] = x
x
#=> [1, 1, 2, 3, 3]

x = [1, 2, 3]
x[::2] = [1]
x
#=> raises ValueError: attempt to assign sequence of size 1 to extended slice of size 2

x = [1, 2, 3]
x[1:] = 5
x
#=> raises TypeError: must assign iterable to extended slice

x = list(range(10))
del x[8:1:-3]
del x[:2]
del x[-1]
x
#=> [3, 4, 6, 7]

x = [0]
x[1:] = range(200000)
x.extend(x)
x += x
len(x)
#=> 800004

x = [1, 2]
x.insert(-1, "a")
x.insert(-9, "b")
x.insert(9, "c")
x
#=> ['b', 1, 'a', 2, 'c']

x = [1, 2, 3, 4]
(x.pop(), x.pop(0), x.pop(-2), x)
#=> (4, 1, 2, [3])

[].pop()
#=> raises IndexError: pop from empty list

[1].pop(1)
#=> raises IndexError: pop index out of range

x = [1.0, True, 1]
x.remove(1)
x
#=> [True, 1]

[1].remove(2)
#=> raises ValueError: list.remove(x): x not in list

[[1, 2, 1].index(1, 1), [1, 2, 1].index(1, -1), [1, 1.0, True, "1"].count(1)]
#=> [2, 2, 3]

[1, 2, 1].index(1, 1, -1)
#=> raises ValueError: list.index(x): x not in list

x = [1, 2]
y = x.copy()
(x.reverse(), x.append(0), y.clear(), x, y)
#=> (None, None, None, [2, 1, 0], [])

[[1] + [2], [0] * 3, 2 * [1, 2], [1] * -1, [1] * True]
#=> [[1, 2], [0, 0, 0], [1, 2, 1, 2], [], [1]]

[1] + (2,)
#=> raises TypeError: can only concatenate list (not "tuple") to list

[1] * 2.0
#=> raises TypeError: can't multiply sequence by non-int of type 'float'

x = y = [1]
x += "ab"
x *= 2
y
#=> [1, 'a', 'b', 1, 'a', 'b']

[[1, 2] < [1, 3], [1] < [1, 0], [2] > [1, 9], [1] <= [1.0], [1] == (1,), [None] == [None], [[1]] != [[1]]]
#=> [True, True, True, True, False, True, False]

[1] < ["a"]
#=> raises TypeError: '<' not supported between instances of 'int' and 'str'

[1] < (2,)
#=> raises TypeError: '<' not supported between instances of 'list' and 'tuple'

x = [1]
x.append((x, {"x": x}))
x
#=> [1, ([...], {'x': [...]})]

x = [1, 2]
seen = []
for item in x:
    seen.append(item)
    if item < 4: x.append(item + 2)
seen
#=> [1, 2, 3, 4, 5]

x = [1, 2, 3]
backwards = reversed(x)
x.pop()
list(backwards)
#=> []

hash([])
#=> raises TypeError: unhashable type: 'list'

[list[int], dict[str, list[int]], tuple[int, ...], set[str], frozenset[int]]
#=> [list[int], dict[str, list[int]], tuple[int, ...], set[str], frozenset[int]]

class Stack(list):
    def top(self): return self[-1]
s = Stack("ab")
s += "c"
(s, s.top(), type(s).__name__, type(s + s).__name__, s == ["a", "b", "c"])
#=> (['a', 'b', 'c'], 'c', 'Stack', 'list', True)

class Right:
    def __radd__(self, other): return "radd"
    def __rmul__(self, other): return "rmul"
[[1] + Right(), (1,) * Right()]
#=> ['radd', 'rmul']

[1, 2][-1.0]
#=> raises TypeError: list indices must be integers or slices, not float

[1].index(1, None)
#=> raises TypeError: slice indices must be integers or have an __index__ method
