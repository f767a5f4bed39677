from functools import *
#---
reduce(lambda a, b: a * b, range(1, 6)), reduce(max, [], None), reduce(max, [1], initial=2)
#=> (120, None, 2)

reduce(max, [])
#=> raises TypeError: reduce() of empty iterable with no initial value

binary = partial(int, base=2)
binary("11"), binary("11", base=8), binary, partial(partial(max, 1), 2).args, binary.keywords, partial(divmod, Placeholder, 3)(7)
#=> (3, 9, functools.partial(<class 'int'>, base=2), (1, 2), {'base': 2}, (2, 1))

partial(1)
#=> raises TypeError: the first argument must be callable

class Lamp:
    def switch(self, state, by=None):
        return type(self).__name__, state, by
    on = partialmethod(switch, True)
    made = partialmethod(classmethod(lambda cls, n: (cls.__name__, n)), 1)
Lamp().on(by=1), Lamp.on(Lamp()), Lamp.made()
#=> (('Lamp', True, 1), ('Lamp', True, None), ('Lamp', 1))

@cache
def fib(n):
    "Fibonacci."
    return n if n < 2 else fib(n - 1) + fib(n - 2)
fib(90), fib.cache_info(), fib.__name__, fib.__doc__, fib.__wrapped__(3), fib.cache_parameters()
#=> (2880067194370816120, CacheInfo(hits=88, misses=91, maxsize=None, currsize=91), 'fib', 'Fibonacci.', 2, {'maxsize': None, 'typed': False})

@lru_cache(maxsize=2)
def same(*args, **keywords):
    return args
for n in [1, 2, 1, 3, 2, 1]:
    same(n)
same(1.0), same(1, 2), same(1.0, 2), same(a=1), same.cache_info()
#=> ((1.0,), (1, 2), (1, 2), (), CacheInfo(hits=2, misses=8, maxsize=2, currsize=2))

lru_cache(typed=True)(str)(1.0), lru_cache(0)(len)([1]), lru_cache(abs).cache_info()
#=> ('1.0', 1, CacheInfo(hits=0, misses=0, maxsize=128, currsize=0))

cache(len)([1])
#=> raises TypeError: unhashable type: 'list'

class Circle:
    reads = 0
    @cached_property
    def area(self):
        self.reads += 1
        return self.reads
    @lru_cache
    def scaled(self, by):
        return self.area * by
circle = Circle()
before = circle.area, circle.scaled(3), dict(vars(circle))
del circle.area
before, circle.area, circle.scaled.cache_info()
#=> ((1, 3, {'reads': 1, 'area': 1}), 2, CacheInfo(hits=0, misses=1, maxsize=128, currsize=1))

def logged(function):
    @wraps(function)
    def wrapper(*args):
        return function(*args)
    return wrapper
@logged
def greet():
    "Greets."
greet.__name__, greet.__qualname__, greet.__doc__, greet.__wrapped__.__name__, logged(len).__name__, logged(partial(max)).__name__
#=> ('greet', 'greet', 'Greets.', 'greet', 'len', 'wrapper')

def ordered(name):
    members = {"__init__": lambda self, n: setattr(self, "n", n), "__eq__": lambda a, b: a.n == b.n}
    members[name] = lambda a, b: getattr(a.n, name)(b.n)
    N = total_ordering(type("N", (), members))
    return "".join(str(int(truth)) for n in range(3) for truth in (N(n) < N(1), N(n) <= N(1), N(n) > N(1), N(n) >= N(1)))
[ordered(name) for name in ("__lt__", "__le__", "__gt__", "__ge__")]
#=> ['110001010011', '110001010011', '110001010011', '110001010011']

total_ordering(type("N", (), {}))
#=> raises ValueError: must define at least one ordering operation: < > <= >=

sorted(["3", "30", "34"], key=cmp_to_key(lambda a, b: int(b + a) - int(a + b)))
#=> ['34', '3', '30']

@singledispatch
def describe(value):
    return "thing"
@describe.register(int | None)
def _(value):
    return "number"
describe.register(list, len)
describe(True), describe(None), describe([1]), describe("a"), describe.dispatch(list), len(describe.registry), describe.__name__
#=> ('number', 'number', 1, 'thing', <built-in function len>, 4, 'describe')
