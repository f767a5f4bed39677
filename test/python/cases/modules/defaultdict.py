from collections import defaultdict
#---
groups = defaultdict(list)
for word in "apple avocado bean".split():
    groups[word[0]].append(word)
groups, groups.get("z"), "z" in groups, groups.copy(), groups.default_factory
#=> (defaultdict(<class 'list'>, {'a': ['apple', 'avocado'], 'b': ['bean']}), None, False, defaultdict(<class 'list'>, {'a': ['apple', 'avocado'], 'b': ['bean']}), <class 'list'>)

tree = lambda: defaultdict(tree)
root = tree()
root["a"]["b"]["c"] = 1
list(root["a"]["b"].items())
#=> [('c', 1)]

counts = defaultdict(int, {"a": 1}, b=2)
counts["c"] += 1
counts | {"a": 5}, {"z": 0} | counts, counts == {"a": 1, "b": 2, "c": 1}, "{a}{q}".format_map(counts)
#=> (defaultdict(<class 'int'>, {'a': 5, 'b': 2, 'c': 1}), defaultdict(<class 'int'>, {'z': 0, 'a': 1, 'b': 2, 'c': 1}), True, '10')

counts = defaultdict(int)
counts.default_factory = None
counts["a"]
#=> raises KeyError: 'a'

defaultdict(1)
#=> raises TypeError: first argument must be callable or None

class Keyed(defaultdict):
    def __missing__(self, key):
        self[key] = self.default_factory(key)
        return self[key]
lengths = Keyed(len)
lengths["abc"], lengths
#=> (3, Keyed(<built-in function len>, {'abc': 3}))
