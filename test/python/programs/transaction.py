from contextlib import suppress

class Transaction:
    def __init__(self, store):
        self.store = store
    def __enter__(self):
        self.backup = dict(self.store)
        return self.store
    def __exit__(self, kind, error, traceback):
        if kind is not None:
            self.store.clear()
            self.store.update(self.backup)
            print("rolled back:", kind.__name__, error)
        return kind is KeyError

db = {"a": 1}
with Transaction(db) as t:
    t["b"] = 2
with Transaction(db) as t:
    del t["a"], t["zzz"]
with suppress(TypeError), Transaction(db) as t:
    t["b"] += "x"
print(db)
