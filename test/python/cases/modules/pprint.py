import pprint
from collections import ChainMap, Counter, OrderedDict, UserList, defaultdict, deque, namedtuple
from dataclasses import dataclass, field
from datetime import date
from pprint import pformat
from types import SimpleNamespace
order = {"id": 7, "customer": {"name": "Ada", "tags": ["new", "trade"]}, "lines": [{"tea": "Sencha", "grams": 100}, {"tea": "Assam", "grams": 2500}], "note": None}
#---
pformat(order)
#=> "{'customer': {'name': 'Ada', 'tags': ['new', 'trade']},\n 'id': 7,\n 'lines': [{'grams': 100, 'tea': 'Sencha'}, {'grams': 2500, 'tea': 'Assam'}],\n 'note': None}"
pprint.pformat(order, indent=2, width=40, sort_dicts=False)
#=> "{ 'id': 7,\n  'customer': { 'name': 'Ada',\n                'tags': [ 'new',\n                          'trade']},\n  'lines': [ { 'tea': 'Sencha',\n               'grams': 100},\n             { 'tea': 'Assam',\n               'grams': 2500}],\n  'note': None}"
pformat(order, depth=1), pformat(order, depth=2, width=200), pformat([[], (), {}, (1,), [()]], depth=1)
#=> ("{'customer': {...}, 'id': 7, 'lines': [...], 'note': None}", "{'customer': {'name': 'Ada', 'tags': [...]}, 'id': 7, 'lines': [{...}, {...}], 'note': None}", '[[], (), {}, (...,), [...]]')
pformat(list(range(30)), width=40, compact=True), pformat([10 ** 7, True, 1e7], underscore_numbers=True)
#=> ('[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,\n 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,\n 22, 23, 24, 25, 26, 27, 28, 29]', '[10_000_000, True, 10000000.0]')
pprint.PrettyPrinter(indent=4, width=30).pformat(order["customer"]), pprint.saferepr(order["customer"])
#=> ("{   'name': 'Ada',\n    'tags': ['new', 'trade']}", "{'name': 'Ada', 'tags': ['new', 'trade']}")
pformat("many words " * 4 + "\nand a line", width=30), pformat({"text": "many words " * 4}, width=30), pformat(b"0123456789" * 3, width=20)
#=> ("('many words many words many '\n 'words many words \\n'\n 'and a line')", "{'text': 'many words many '\n         'words many words '\n         'many words '}", "(b'0123456789012345'\n b'67890123456789')")
pformat({2: 0, "a": 0, None: 0, 1.5: 0, (1,): 0}), pformat({30, 10, 20}, width=5), pformat(frozenset({3, 1}), width=5)
#=> ("{None: 0, 1.5: 0, 2: 0, 'a': 0, (1,): 0}", '{10,\n 20,\n 30}', 'frozenset({1,\n           3})')
@dataclass
class Line:
    tea: str
    sold: dict
    secret: int = field(default=0, repr=False)
pformat(Line("Sencha", {"b": date(2024, 1, 2), "a": 1}), width=40), pformat([Line("x", {"b": 1, "a": 2})])
#=> ("Line(tea='Sencha',\n     sold={'a': 1,\n           'b': datetime.date(2024, 1, 2)})", "[Line(tea='x', sold={'b': 1, 'a': 2})]")
@dataclass
class Own:
    text: str
    def __repr__(self): return "an own repr that is long"
pformat(Own("x"), width=5), pformat(namedtuple("Point", "x y")(1000, 2000), width=5)
#=> ('an own repr that is long', 'Point(x=1000, y=2000)')
pformat(SimpleNamespace(name="Ada", tags=["new", "trade"]), width=20), pformat(Counter("abbccc"), width=12)
#=> ("namespace(name='Ada',\n          tags=['new',\n                'trade'])", "Counter({'c': 3,\n         'b': 2,\n         'a': 1})")
pformat(OrderedDict(b=1, a=2), width=12), pformat(defaultdict(list, b=[1], a=[]), width=12), pformat(OrderedDict(), width=3)
#=> ("OrderedDict([('b',\n              1),\n             ('a',\n              2)])", "defaultdict(<class 'list'>,\n            {'a': [],\n             'b': [1]})", 'OrderedDict()')
pformat(deque([1, 2], 3), width=5), pformat(deque([1, 2]), width=5, indent=3), pformat(ChainMap({"a": 1}, {}), width=5), pformat(UserList([1, 2]), width=3)
#=> ('deque([1,\n       2],\n      maxlen=3)', 'deque([  1,\n         2])', "ChainMap({'a': 1},\n         {})", '[1,\n 2]')
class Log(list):
    write = list.append
log = Log()
pprint.pprint({"b": 1, "a": 2}, log)
pprint.pp({"b": 1, "a": 2}, stream=log)
"".join(log), pformat(Log([1, 2]), width=3)
#=> ("{'a': 2, 'b': 1}\n{'b': 1, 'a': 2}\n", '[1,\n 2]')
looped = [1]
looped.append(looped)
pformat(looped).replace(str(id(looped)), "N"), pformat(looped, width=3).replace(str(id(looped)), "N")
#=> ('[1, <Recursion on list with id=N>]', '[1,\n <Recursion on list with id=N>]')
pformat(1, indent=-1)
#=> raises ValueError: indent must be >= 0
pformat(1, depth=0)
#=> raises ValueError: depth must be > 0
pformat(1, width=0)
#=> raises ValueError: width must be != 0
