[dict(), dict(a=1), dict([("a", 1), "bc"], a=2), dict({1: 2}), dict(zip("ab", range(2))), dict(iterable=1)]
#=> [{}, {'a': 1}, {'a': 2, 'b': 'c'}, {1: 2}, {'a': 0, 'b': 1}, {'iterable': 1}]

dict([1])
#=> raises TypeError: object is not iterable

dict(["abc"])
#=> raises ValueError: dictionary update sequence element #0 has length 3; 2 is required

dict(None)
#=> raises TypeError: 'NoneType' object is not iterable

{1: "int", 1.0: "float", True: "bool", "1": "str", (1,): "tuple", (1.0,): "again", None: 0}
#=> {1: 'bool', '1': 'str', (1,): 'again', None: 0}

{2**70: "big"}[float(2**70)]
#=> 'big'

{}["a"]
#=> raises KeyError: 'a'

{}[1, 2]
#=> raises KeyError: (1, 2)

{[]: 1}
#=> raises TypeError: cannot use 'list' as a dict key (unhashable type: 'list')

{"a": 1}.get({})
#=> raises TypeError: cannot use 'dict' as a dict key (unhashable type: 'dict')

d = {"a": None}
[d.get("a", 1), d.get("b"), d.get("b", 1), "a" in d, d.setdefault("a", 2), d.setdefault("b", 3), d]
#=> [None, None, 1, True, None, 3, {'a': None, 'b': 3}]

d = {"a": 1, (1, 2): 2}
[d.pop((1, 2)), d.pop("z", None), d]
#=> [2, None, {'a': 1}]

{}.pop("a")
#=> raises KeyError: 'a'

d = dict.fromkeys("abcd", 0)
first = d.popitem()
del d["a"]
d["a"] = 1
d["b"] = 2
[first, d.popitem(), d.popitem(), d.popitem(), d]
#=> [('d', 0), ('a', 1), ('c', 0), ('b', 2), {}]

{}.popitem()
#=> raises KeyError: 'popitem(): dictionary is empty'

d = {"a": 1}
del d["b"]
d
#=> raises KeyError: 'b'

d = e = {"a": 1}
d |= [("b", 2)]
d.update({"a": 0}, c=3)
[e, d | {"a": 9}, d.copy() is d]
#=> [{'a': 0, 'b': 2, 'c': 3}, {'a': 9, 'b': 2, 'c': 3}, False]

{} | [("a", 1)]
#=> raises TypeError: unsupported operand type(s) for |: 'dict' and 'list'

[{"a": 1, "b": 2} == {"b": 2, "a": 1.0}, {"a": None} == {"b": None}, {} != {}, {} == []]
#=> [True, False, False, False]

{} < {}
#=> raises TypeError: '<' not supported between instances of 'dict' and 'dict'

d = {}
d["self"] = d
d["values"] = d.values()
d
#=> {'self': {...}, 'values': dict_values([{...}, ...])}

d = {"a": 1}
views = [d.keys(), d.values(), d.items()]
d["b"] = 2
[views, [len(view) for view in views], [list(reversed(view)) for view in views], list(reversed(d))]
#=> [[dict_keys(['a', 'b']), dict_values([1, 2]), dict_items([('a', 1), ('b', 2)])], [2, 2, 2], [['b', 'a'], [2, 1], [('b', 2), ('a', 1)]], ['b', 'a']]

d = {"a": [1]}
["a" in d.keys(), [1] in d.values(), ("a", [1]) in d.items(), ["a", [1]] in d.items()]
#=> [True, True, True, False]

keys = {1: 0, 2: 0}.keys()
[keys & [2, 3], keys | [3], keys - {1}, keys ^ {2, 3}, [1, 5] - keys, {2} & keys, keys.isdisjoint([3])]
#=> [{2}, {1, 2, 3}, {2}, {1, 3}, {5}, {2}, True]

d = {1: 0, 2: 0}
[d.keys() == {1, 2}, {1} < d.keys(), d.items() >= {(1, 0)}, d.keys() == [1, 2], d.values() == d.values()]
#=> [True, True, True, False, False]

a, b = {1: [], 2: 0}, {1: [], 2: 5}
sorted(a.items() ^ b.items())
#=> [(2, 0), (2, 5)]

{}.keys()[0]
#=> raises TypeError: 'dict_keys' object is not subscriptable

d = {"a": 1}
for key in d: d[key + "x"] = 1
d
#=> raises RuntimeError: dictionary changed size during iteration

d = {"a": 1, "b": 2}
for key, value in d.items(): del d[key]
d
#=> raises RuntimeError: dictionary changed size during iteration

d = {"a": 1}
for key in d:
    del d[key]
    d[key + "x"] = 1
d
#=> raises RuntimeError: dictionary keys changed during iteration

d = {"a": 1, "b": 2}
seen = []
for value in d.values():
    seen.append(value)
    d["b"] = 9
seen
#=> [1, 9]

d = {}
d.name = 1
d
#=> raises AttributeError: 'dict' object has no attribute 'name' and no __dict__ for setting new attributes

class Tally(dict):
    def __missing__(self, key): return 0
t = Tally(a=1)
t["b"] += 2
t.note = "own"
[t, t["z"], t.get("z"), t.note, type(Tally.fromkeys("a")).__name__, type(t.copy()).__name__]
#=> [{'a': 1, 'b': 2}, 0, None, 'own', 'Tally', 'dict']

class Lookup:
    def keys(self): return "ab"
    def __getitem__(self, key): return key * 2
dict(Lookup())
#=> {'a': 'aa', 'b': 'bb'}

class Loud:
    def __setattr__(self, name, value): self[name.upper()] = value
class Record(dict, Loud): pass
r = Record()
r.a = 1
r
#=> {'A': 1}

class LikeA:
    def __hash__(self): return hash("a")
    def __eq__(self, other): return other == "a"
[{"a": 1}[LikeA()], {LikeA(): 2}["a"], LikeA() in {"a", "b"}, len({"a", "b", LikeA()})]
#=> [1, 2, True, 2]

{}.pop([], "default")
#=> 'default'
