from collections import ChainMap, Counter, OrderedDict, defaultdict, deque, namedtuple
from copy import copy, deepcopy, replace
from functools import partial
#---
nested = {"a": [1, {2}], "b": ([], 1)}
shallow, deep = copy(nested), deepcopy(nested)
nested["a"][1].add(3)
nested["b"][0].append(1)
shallow, deep
#=> ({'a': [1, {2, 3}], 'b': ([1], 1)}, {'a': [1, {2}], 'b': ([], 1)})

shared = []
loop = [shared, shared]
loop.append((loop,))
twin = deepcopy(loop)
twin[0] is twin[1], twin[0] is shared, twin[2][0] is twin
#=> (True, False, True)

[deepcopy(value) is value for value in [(1, "a"), 2.0, range(3), len, int, None, ..., b"a", ([],)]], deepcopy(slice(1, [])), deepcopy(frozenset([1]))
#=> ([True, True, True, True, True, True, True, True, False], slice(1, [], None), frozenset({1}))

class Node:
    __slots__ = ("__hidden", "next", "__dict__")
    def __init__(self, value):
        self.__hidden = self.shown = [value]
        self.next = self
        self.method = self.hidden
    def hidden(self):
        return self.__hidden
node = Node(1)
twin = deepcopy(node)
twin.next is twin, twin.method() is twin.shown, twin.shown is node.shown, copy(node).next is node
#=> (True, True, False, True)

class Custom:
    def __copy__(self):
        return "shallow"
    def __deepcopy__(self, memo):
        memo[id(self)] = twin = []
        twin.append(deepcopy([self], memo))
        return twin
copy(Custom()), deepcopy([Custom()])
#=> ('shallow', [[[[...]]]])

class Connection:
    def __getstate__(self):
        return ["saved"]
    def __setstate__(self, state):
        self.restored = state
vars(deepcopy(Connection()))
#=> {'restored': ['saved']}

def twin_of(base, value):
    original = type("Sub", (base,), {})(value)
    original.note = [1]
    twin = deepcopy(original)
    return type(twin).__name__, twin == original, twin.note, twin.note is original.note
[twin_of(*pair) for pair in [(list, [1]), (dict, {1: 2}), (set, {1}), (tuple, [1]), (str, "a"), (int, 0), (float, 2), (bytes, b"a"), (deque, [1]), (OrderedDict, {1: 2})]]
#=> [('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False), ('Sub', True, [1], False)]

Point = namedtuple("Point", "x y")
values = [Counter("aab"), defaultdict(list, a=[1]), OrderedDict(a=[1]), deque([[1]], 2), ChainMap({1: []}), Point([], 1), KeyError("k"), partial(max, 1, key=abs)]
deepcopy(values), [copy(value) for value in values], replace(Point(1, 2), y=3)
#=> ([Counter({'a': 2, 'b': 1}), defaultdict(<class 'list'>, {'a': [1]}), OrderedDict({'a': [1]}), deque([[1]], maxlen=2), ChainMap({1: []}), Point(x=[], y=1), KeyError('k'), functools.partial(<built-in function max>, 1, key=<built-in function abs>)], [Counter({'a': 2, 'b': 1}), defaultdict(<class 'list'>, {'a': [1]}), OrderedDict({'a': [1]}), deque([[1]], maxlen=2), ChainMap({1: []}), Point(x=[], y=1), KeyError('k'), functools.partial(<built-in function max>, 1, key=<built-in function abs>)], Point(x=1, y=3))

replace([], x=1)
#=> raises TypeError: replace() does not support list objects

copy(n for n in [])
#=> raises TypeError: cannot pickle 'generator' object
