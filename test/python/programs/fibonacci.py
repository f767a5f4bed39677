from functools import lru_cache
import itertools

@lru_cache(maxsize=None)
def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)

def fibs():
    a, b = 0, 1
    while True:
        yield a
        a, b = b, a + b

print(fib(200), fib.cache_info())
print(list(itertools.islice(fibs(), 75, 82)))
print(sum(x for x in itertools.takewhile(lambda x: x < 4e6, fibs()) if x % 2 == 0))
print(fib(100) / fib(99))
