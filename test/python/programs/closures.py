from functools import partial, reduce

def counter(start=0):
    def bump(by=1):
        nonlocal start
        start += by
        return start
    return bump

def remember(x, seen=[]):
    seen.append(x)
    return seen

compose = lambda *fs: reduce(lambda f, g: lambda x: g(f(x)), fs)
a, b = counter(), counter(10)
print(a(), a(5), b(), remember(1), remember(2))
print([f() for f in [lambda: i for i in range(3)]], [f() for f in [lambda i=i: i for i in range(3)]])
print(compose(str.strip, partial(int, base=2), float, "{:.1e}".format)(" 101101 "))
