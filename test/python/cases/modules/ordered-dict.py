from collections import OrderedDict
d = OrderedDict(a=1, b=2, c=3)
#---
d.move_to_end("a")
d.move_to_end("c", last=False)
d, list(reversed(d)), d.keys(), d.values(), d.items(), dict(d), {**d}, OrderedDict()
#=> (OrderedDict({'c': 3, 'b': 2, 'a': 1}), ['a', 'b', 'c'], odict_keys(['c', 'b', 'a']), odict_values([3, 2, 1]), odict_items([('c', 3), ('b', 2), ('a', 1)]), {'c': 3, 'b': 2, 'a': 1}, {'c': 3, 'b': 2, 'a': 1}, OrderedDict())

d.popitem(last=False), d.popitem(), d.pop("z", None), d.setdefault("q", 4), d.pop(key="b"), d
#=> (('a', 1), ('c', 3), None, 4, 2, OrderedDict({'q': 4}))

d == OrderedDict(c=3, b=2, a=1), d == {"c": 3, "b": 2, "a": 1}, d != d.copy(), d.keys() & {"a"}
#=> (False, True, False, {'a'})

d | {"z": 1}, {"z": 1} | d, OrderedDict.fromkeys("aba"), OrderedDict([((1, 2), 1), (None, 2), (1.0, 3), (1, 4)])
#=> (OrderedDict({'a': 1, 'b': 2, 'c': 3, 'z': 1}), OrderedDict({'z': 1, 'a': 1, 'b': 2, 'c': 3}), OrderedDict({'a': None, 'b': None}), OrderedDict({(1, 2): 1, None: 2, 1.0: 4}))

d["self"] = d
d
#=> OrderedDict({'a': 1, 'b': 2, 'c': 3, 'self': ...})

d.move_to_end("z")
#=> raises KeyError: 'z'

OrderedDict().popitem()
#=> raises KeyError: 'dictionary is empty'

for key in d:
    d.move_to_end(key)
d
#=> raises RuntimeError: OrderedDict mutated during iteration

for key in d:
    del d[key]
d
#=> raises RuntimeError: OrderedDict mutated during iteration

class Recent(OrderedDict):
    def __setitem__(self, key, value):
        super().__setitem__(key, value)
        self.move_to_end(key)
recent = Recent(a=1, b=2)
recent.update(a=3)
recent, recent.copy()
#=> (Recent({'b': 2, 'a': 3}), Recent({'b': 2, 'a': 3}))
