import copy
from collections import UserDict
from collections.abc import MutableMapping
class Headers(UserDict):
    def __setitem__(self, key, value):
        super().__setitem__(key.lower(), value)
    def __missing__(self, key):
        return "?"
h = Headers({"Host": "a"}, Accept=None)
#---
h, h.data, len(h), list(h.items()), h["accept"], h["x"], h.get("x"), h.get("host", 1), "x" in h
#=> ({'host': 'a', 'accept': None}, {'host': 'a', 'accept': None}, 2, [('host', 'a'), ('accept', None)], None, '?', None, 'a', False)
h.update(AGE=1)
del h["host"]
h.pop("accept"), h.setdefault("K", 2), h == {"age": 1}, {**h}, dict(h), h.keys()
#=> (None, '?', True, {'age': 1}, {'age': 1}, KeysView({'age': 1}))
h |= {"Raw": 1}
h, h | {"B": 2}, {"B": 2} | h, type(h | UserDict()).__name__, Headers.fromkeys("AB")
#=> ({'host': 'a', 'accept': None, 'Raw': 1}, {'host': 'a', 'accept': None, 'raw': 1, 'b': 2}, {'b': 2, 'host': 'a', 'accept': None, 'raw': 1}, 'Headers', {'a': None, 'b': None})
h.tag = 1
a, b, c = h.copy(), copy.copy(h), copy.deepcopy(h)
h.clear()
a, b, c, a.tag, h, bool(h)
#=> ({'host': 'a', 'accept': None}, {'host': 'a', 'accept': None}, {'host': 'a', 'accept': None}, 1, {}, False)
isinstance(h, dict), isinstance(h, MutableMapping), UserDict(dict=1), UserDict[str, int]
#=> (False, True, {'dict': 1}, collections.UserDict[str, int])
UserDict()["k"]
#=> raises KeyError: 'k'
h | [1]
#=> raises TypeError: unsupported operand type(s) for |: 'Headers' and 'list'
hash(h)
#=> raises TypeError: unhashable type: 'Headers'
