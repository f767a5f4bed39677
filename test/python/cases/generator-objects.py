log = []
def echo():
    try:
        got = yield 1
        while got != "stop":
            try:
                got = yield got
            except ValueError as error:
                got = repr(error)
        return "done"
    finally:
        log.append("finally")
def outer(inner):
    result = yield from inner
    yield "result", result
g = echo()
#---

next(g), g.send("a"), next(g), g.throw(ValueError), g.throw(ValueError("x")), g.throw(ValueError, "y"), log
#=> (1, 'a', None, 'ValueError()', "ValueError('x')", "ValueError('y')", [])

iter(g) is g, g.__name__, type(g), repr(g).split(" at ")[0], g.gi_running
#=> (True, 'echo', <class 'generator'>, '<generator object echo', False)

g.send(1)
#=> raises TypeError: can't send non-None value to a just-started generator

next(g), g.send("stop")
#=> raises StopIteration: done

next(g), g.throw(KeyError("k"))
#=> raises KeyError: 'k'

g.throw(1)
#=> raises TypeError: exceptions must be classes or instances deriving from BaseException, not int

next(g), g.close(), log, next(g, "end"), g.close()
#=> (1, None, ['finally'], 'end', None)

g.close(), log, list(g)
#=> (None, [], [])

g.close(), g.throw(StopIteration(3))
#=> raises StopIteration: 3

o = outer(g)
next(o), o.send("a"), o.throw(ValueError), o.send("stop"), log
#=> (1, 'a', 'ValueError()', ('result', 'done'), ['finally'])

o = outer(g)
next(o), o.close(), log
#=> (1, None, ['finally'])

list(outer([1, 2])), list(outer("a")), list(outer({1: 2})), list(outer(map(str, [1])))
#=> ([1, 2, ('result', None)], ['a', ('result', None)], [1, ('result', None)], ['1', ('result', None)])

o = outer([1, 2])
next(o), o.throw(KeyError("k"))
#=> raises KeyError: 'k'

o = outer([1, 2])
next(o), o.send(1)
#=> raises AttributeError: 'list_iterator' object has no attribute 'send'

list(outer(1))
#=> raises TypeError: 'int' object is not iterable

class Countdown:
    n = 2
    def __iter__(self): return self
    def __next__(self):
        self.n -= 1
        if self.n < 0: raise StopIteration("lift-off")
        return self.n
    def close(self): log.append("closed")
o = outer(Countdown())
list(outer(Countdown())), next(o), o.close(), log
#=> ([1, 0, ('result', 'lift-off')], 1, None, ['closed'])

#---

def returns():
    return 1, 2
    yield
try:
    next(returns())
except StopIteration as stop:
    found = stop.value, stop.args
found
#=> ((1, 2), ((1, 2),))

def leaks():
    yield next(iter([]))
list(leaks())
#=> raises RuntimeError: generator raised StopIteration

def reenters():
    yield next(g)
g = reenters()
next(g)
#=> raises ValueError: generator already executing

def stubborn():
    try:
        yield
    except GeneratorExit:
        yield
g = stubborn()
next(g), g.close()
#=> raises RuntimeError: generator ignored GeneratorExit

def polite():
    try:
        yield
    except GeneratorExit:
        return "bye"
g = polite()
next(g), g.close()
#=> (None, 'bye')

g = (n for n in range(5))
for n in g:
    if n == 1: break
list(g), list(g)
#=> ([2, 3, 4], [])

it = iter([1])
it.__iter__() is it, it.__next__(), next(it, None)
#=> (True, 1, None)
