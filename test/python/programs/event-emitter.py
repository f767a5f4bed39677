from collections import defaultdict
from typing import Callable, Dict, List

class Emitter:
    def __init__(self):
        self._handlers: Dict[str, List[Callable]] = defaultdict(list)
    def __getattr__(self, name):
        if not name.startswith("on_"):
            raise AttributeError(name)
        return lambda fn: self._handlers[name.removeprefix("on_")].append(fn) or fn
    def __call__(self, event, /, *args, **details):
        return [fn(*args, **details) for fn in self._handlers[event]]

bus = Emitter()

@bus.on_save
def audit(path, *, event="none", **rest):
    return path, event, rest

print(bus("save", "a.txt", event="manual", size=3), bus("load"), hasattr(bus, "off"))
