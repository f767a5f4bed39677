class A:
    def __getitem__(s, k): return k
a = A()
a[1:2, ::3], a[...], a[()], a[1,], a[*[1, 2]], a[:], a[x := 1], a[1:2,], a[lambda: 0:][0:0] if 0 else 0, a[*"a", 1:]
#=> ((slice(1, 2, None), slice(None, None, 3)), Ellipsis, (), (1,), (1, 2), slice(None, None, None), 1, (slice(1, 2, None),), 0, ('a', slice(1, None, None)))

def f(): return *[1], 2
def g(): yield *[1], 2
x = *[1], 2
for y in *[1], 2: pass
x += *[1],
f(), list(g()), x, y
#=> ((1, 2), [(1, 2)], (1, 2, 1), 2)

x: tuple = 1, 2
x
#=> (1, 2)

for x, in [[1]]: pass
for *a, b in ["ab"]: pass
for [c, (d, e)] in [(1, "ab")]: pass
() = []
[] = ()
x, a, e, [q for q, in [[1]]], [q for *q, in [[1]]]
#=> (1, ['a'], 'b', [1], [[1]])

class C:
    def __enter__(s): return 1, 2
    def __exit__(s, *a): pass
with (C() as a, C() as (b, c),): pass
with (C()) as d, (C()): pass
with (C(), C()): pass
with C() as [*e]: pass
a, b, d, e
#=> ((1, 2), 1, (1, 2), [1, 2])

d = [lambda f: 1]
@d[0]
def f(): pass
@(lambda c: 2)
class A(): pass
@z := d[0]
def g(): pass
f, A, g
#=> (1, 2, 1)

f = lambda a, /, b=1, *c, d, e=2, **k,: (a, b, c, d, e, k)
f(1, d=2, a=3,), (lambda *, a=1: a)(), (lambda: (yield))().__name__
#=> ((1, 1, (), 2, 2, {'a': 3}), 1, '<lambda>')

def f(*a: *tuple[int], **k: int) -> int: return a, k
f(*[1], 2, *[3], x=1, *[4], **{"y": 1}, z=2)
#=> ((1, 2, 3, 4), {'x': 1, 'y': 1, 'z': 2})

[y := 1, y], {z := 2}, {w := 1 for _ in "a"}, [x for x in "ab" if (v := x)], v, [x for x in "ab" if 1 if 2], {**{1: 2}, 3: 4}, {*"a"}, list(u := x for x in "a")
#=> ([1, 1], {2}, {1}, ['a', 'b'], 'b', ['a', 'b'], {1: 2, 3: 4}, {'a'}, ['a'])

if x := 1: pass
while y := 0: pass
x; y;
x
#=> 1

class A:
    def __g(s): pass
    class __B: pass
A._A__g.__name__, A._A__g.__qualname__, A._A__B.__name__
#=> ('__g', 'A.__g', '__B')

class A:
    def f(s, __x=1): return __x
    def g(s): return dict(__k=1)
A().f(_A__x=2), A().g()
#=> (2, {'__k': 1})

class B: pass
__d = B
class A(__d): pass
A.__bases__
#=> (<class '__main__.B'>,)

def f():
    global g
    def g(): pass
f()
g.__qualname__
#=> 'g'

[x for x in {100, 1, 8, 16, 24, 32}], list({100, 1, 8, 16, 24, 32})
#=> ([32, 1, 100, 8, 16, 24], [32, 1, 16, 100, 8, 24])

r = []
for x in {40, 8, 16, 24, 32, 0, 64, 7}: r.append(x)
r
#=> [32, 0, 64, 7, 40, 8, 16, 24]

def f(n): return 0 if n == 0 else 1 + f(n - 1)
f(900)
#=> 900

def f(): f()
f()
#=> raises RecursionError: maximum recursion depth exceeded

l = []
def t(x): l.append(x); return x
def f(*a, **k): pass
t(f)(t(1), k=t(2), *t([3]))
{t(4): t(5)}
t({})[t(6)] = t(7)
{t(8): t(9) for _ in "a"}
assert t(1), t(0)
l[1:]
#=> [1, [3], 2, 4, 5, 7, {6: 7}, 6, 8, 9, 1]

a, b = [1, 2], 0
b, a[b] = 1, 5
a
#=> [1, 5]

a = [1, 2]
a[0], a[1] = a[1], a[0]
a[:], x = a
0
#=> raises TypeError: must assign iterable to extended slice

x = [0, [1, 2]]
d = {}
d[1 or 2], (d[0 or 3], d["a".upper()]) = x
d
#=> {1: 0, 3: 1, 'A': 2}

d = {}
for d[0 or 1], d[2] in [(1, 2)]: pass
d
#=> {1: 1, 2: 2}

1 < (0 or 2) < (3 and 4) < ("a".count("a") + 9), (0 or 1) + (2 and 3), "a".join("b".upper().join("cd"))
#=> (True, 4, 'caBad')

x = 1
class A:
    x = 2
    y = [x for _ in range(x)]
    z = lambda s: x
A.y, A().z()
#=> ([1, 1], 1)

def f():
    x = 1
    class A:
        nonlocal x
        x = 2
    return x
f()
#=> 2

def f():
    x = 1
    class A:
        x = x
f()
#=> raises NameError: name 'x' is not defined

class A:
    del x
0
#=> raises NameError: name 'x' is not defined

x = 1
class A:
    del x
0
#=> raises NameError: name 'x' is not defined

len = 1
del len
len("a")
#=> 1

def f():
    x = 1
    def g():
        nonlocal x
        del x
    g()
    return x
f()
#=> raises UnboundLocalError: cannot access local variable 'x' where it is not associated with a value

def f(x):
    def g():
        nonlocal x
        del x
    g()
    return x
f(1)
#=> raises UnboundLocalError: cannot access local variable 'x' where it is not associated with a value

def f():
    x: int
    return x
x = 1
f()
#=> raises UnboundLocalError: cannot access local variable 'x' where it is not associated with a value

x = 1
def f():
    (x): int
    return x
f()
#=> 1

nope.a: int
0
#=> raises NameError: name 'nope' is not defined

fs = [lambda: i for i in range(3)]
[f() for f in fs]
#=> [2, 2, 2]

def f():
    [y := i for i in range(3)]
    return y
f()
#=> 2

def f():
    r = [y for _ in "a"]
    y = 1
f()
#=> raises UnboundLocalError: cannot access local variable 'y' where it is not associated with a value

def f():
    x = 1
    def g():
        global x
        return lambda: x
    return g()()
x = 2
f()
#=> 2

r = []
for i in range(3):
    for j in "a": pass
    else: continue
    r.append(i)
r
#=> []

class A:
    def f(s): return 1
class B(A):
    def f(s): return [super().f() for _ in "a"], (lambda: __class__)()
B().f()
#=> ([1], <class '__main__.B'>)

def f(): return super()
f()
#=> raises RuntimeError: super(): no arguments

def f(a, b=2): pass
f(1, **{"a": 1})
#=> raises TypeError: f() got multiple values for argument 'a'

[*1]
#=> raises TypeError: Value after * must be an iterable, not int

None()
#=> raises TypeError: 'NoneType' object is not callable

def f(a=None or 1, b=0 if 1 else 2): return a, b
f(), f.__defaults__, f.__module__
#=> ((1, 0), (1, 0), '__main__')

def f():
  """a
	b
	c
  """
f.__doc__
#=> 'a\nb\nc\n'

class A:
    x: int = 1
    y: "str"
    (z): int
list(A.__annotations__)
#=> ['x', 'y']

a, b = "😀é"
a, b
#=> ('😀', 'é')

x = [1]
y = [x.append(2) or i for i in x if len(x) < 4]
y
#=> [1, 2, 2]

x = [1, 2]
[*x, x.pop(), *x]
#=> [1, 2, 2, 1]

d = {1: 2}
{**d, 3: d.pop(1)}
#=> {1: 2, 3: 2}

def g(): yield 1
x = (i for i in g())
y = (1 for i in 1)
0
#=> raises TypeError: 'int' object is not iterable

x = 5
x **= 2; x //= 3; x %= 5; x <<= 2; x >>= 1; x |= 1; x &= 7; x ^= 2; x /= 2; x -= 1
x
#=> 1.5

class M:
    def __matmul__(a, b): return 1
m = M()
m @= m
m
#=> 1

f"{True}{None}{1.0}{[1]}{'a'!a}"
#=> "TrueNone1.0[1]'a'"

class S(str):
    def __format__(s, f): return S("x")
f"{S()}" + "y"
#=> 'xy'

x = 1
def f(a=(y := 2)): return a
f(), y
#=> (2, 2)

x = [
  1, # a

  # b
  2
]
if x: # c
  # d

      # e
  y = 1
# f
else: y = 2
y
#=> 1

class A:
    def depth(s, n): return max([s.depth(n - 1) for _ in "a"]) + 1 if n else 0
A().depth(900)
#=> 900

[x for x in {145, 195, 16, 65, 30}]
#=> [65, 195, 16, 145, 30]

[x for x in {194, 115, 120, 166, 97, 53, 24, 124, 7, 99, 110, 155, 195, 196, 0, 178}]
#=> [0, 97, 194, 99, 195, 196, 166, 7, 110, 178, 115, 53, 120, 24, 155, 124]
