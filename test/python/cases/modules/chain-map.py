from collections import ChainMap
chain = ChainMap({"a": 1}, {"b": 2, "a": 3})
#---
chain, chain["a"], chain.get("z", 0), len(chain), list(chain.items()), dict(chain), {**chain}, chain.keys()
#=> (ChainMap({'a': 1}, {'b': 2, 'a': 3}), 1, 0, 2, [('b', 2), ('a', 1)], {'b': 2, 'a': 1}, {'b': 2, 'a': 1}, KeysView(ChainMap({'a': 1}, {'b': 2, 'a': 3})))

child = chain.new_child(c=5)
child["b"] = 0
child.update(d=1)
child.pop("c"), child.setdefault("a", 9), child, child.parents, child.maps[1], ChainMap()
#=> (5, 1, ChainMap({'b': 0, 'd': 1}, {'a': 1}, {'b': 2, 'a': 3}), ChainMap({'a': 1}, {'b': 2, 'a': 3}), {'a': 1}, ChainMap({}))

chain == {"a": 1, "b": 2}, chain | {"z": 1}, {"z": 1} | chain, ChainMap.fromkeys("ab"), "{a}{b}".format_map(chain)
#=> (True, ChainMap({'a': 1, 'z': 1}, {'b': 2, 'a': 3}), ChainMap({'z': 1, 'b': 2, 'a': 1}), ChainMap({'a': None, 'b': None}), '12')

del chain["b"]
None
#=> raises KeyError: "Key not found in the first mapping: 'b'"

chain["z"]
#=> raises KeyError: 'z'

match chain:
    case {"b": b, **rest}:
        found = b, rest
found
#=> (2, {'a': 1})

class Lenient(ChainMap):
    def __missing__(self, key):
        return key * 2
Lenient({})["x"], Lenient({"a": 1}).copy()
#=> ('xx', Lenient({'a': 1}))
