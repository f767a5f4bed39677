import copy, json, types
from types import SimpleNamespace
#---
tab = SimpleNamespace(label="Home", href="/", badge=None)
tab.active = True
del tab.href
tab, tab.label, vars(tab), getattr(tab, "icon", "none"), hasattr(tab, "badge")
#=> (namespace(label='Home', badge=None, active=True), 'Home', {'label': 'Home', 'badge': None, 'active': True}, 'none', True)
totals = types.SimpleNamespace(count=0)
for price in [2, 3]:
    totals.count += price
totals.count
#=> 5
SimpleNamespace(**{"a": 1, "b c": 2}), SimpleNamespace({"a": 1}, b=2), SimpleNamespace([("a", 1)]), SimpleNamespace()
#=> (namespace(a=1, b c=2), namespace(a=1, b=2), namespace(a=1), namespace())
json.loads('{"user": {"name": "Ada"}}', object_hook=lambda fields: SimpleNamespace(**fields)).user.name
#=> 'Ada'
SimpleNamespace(a=1, b=2) == SimpleNamespace(b=2, a=1.0), SimpleNamespace(a=1) != SimpleNamespace(), SimpleNamespace() == {}
#=> (True, True, False)
first = SimpleNamespace(tags=["a"])
second = copy.deepcopy(first)
second.tags.append("b")
first, second, copy.replace(first, more=1), SimpleNamespace
#=> (namespace(tags=['a']), namespace(tags=['a', 'b']), namespace(tags=['a'], more=1), <class 'types.SimpleNamespace'>)
class Options(SimpleNamespace):
    def __init__(self, **given):
        super().__init__(size=1, **given)
looped = Options(a=1)
looped.me = looped
looped
#=> Options(size=1, a=1, me=Options(...))
SimpleNamespace().missing
#=> raises AttributeError
hash(SimpleNamespace())
#=> raises TypeError
SimpleNamespace({1: 2})
#=> raises TypeError: keywords must be strings
SimpleNamespace() < SimpleNamespace()
#=> raises TypeError
