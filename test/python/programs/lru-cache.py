from collections import OrderedDict

class LRU(OrderedDict):
    def __init__(self, capacity):
        super().__init__()
        self.capacity = capacity
    def fetch(self, key):
        if key not in self:
            return -1
        self.move_to_end(key)
        return self[key]
    def __setitem__(self, key, value):
        super().__setitem__(key, value)
        if len(self) > self.capacity:
            print("evict", self.popitem(last=False))

c = LRU(2)
c["a"] = 1; c["b"] = 2
print(c.fetch("a"))
c["c"] = 3
print(c.fetch("b"), c, list(c.items()))
