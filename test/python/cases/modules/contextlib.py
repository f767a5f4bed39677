from contextlib import *
log = []
@contextmanager
def tag(name, swallow=()):
    """Wraps."""
    log.append(f"<{name}>")
    try:
        yield name.upper()
    except swallow as error:
        log.append(repr(error))
    finally:
        log.append(f"</{name}>")
#---
with tag("a") as a, tag("b", swallow=KeyError):
    log.append(a)
    {}["k"]
log, tag.__name__, tag.__doc__
#=> (['<a>', '<b>', 'A', "KeyError('k')", '</b>', '</a>'], 'tag', 'Wraps.')
with tag("a"): 1 / 0
log
#=> raises ZeroDivisionError: division by zero
with tag("a"): next(iter([]))
log
#=> raises StopIteration
@tag("a")
def double(x): return x * 2
double(1), double(2), log, double.__name__
#=> (2, 4, ['<a>', '</a>', '<a>', '</a>'], 'double')
@contextmanager
def translate():
    try: yield
    except KeyError as error: raise ValueError("translated") from error
with translate(): {}[1]
log
#=> raises ValueError: translated
@contextmanager
def never():
    return
    yield
with never(): pass
log
#=> raises RuntimeError: generator didn't yield
@contextmanager
def twice():
    yield
    yield
with twice(): pass
log
#=> raises RuntimeError: generator didn't stop
with suppress(KeyError, ArithmeticError): 1 / 0
with nullcontext(5) as five: pass
class Door:
    def close(self): log.append("closed")
with closing(Door()) as door: pass
five, log, type(door).__name__
#=> (5, ['closed'], 'Door')
with suppress(KeyError): 1 / 0
log
#=> raises ZeroDivisionError: division by zero
with ExitStack() as stack:
    names = [stack.enter_context(tag(name, ValueError)) for name in "ab"]
    stack.callback(int, "x")
    stack.callback(log.append, "first")
    stack.push(lambda kind, error, trace: log.append(kind))
    1 / 0
names, log
#=> (['A', 'B'], ['<a>', '<b>', <class 'ZeroDivisionError'>, 'first', 'ValueError("invalid literal for int() with base 10: \'x\'")', '</b>', '</a>'])
with ExitStack() as stack:
    stack.enter_context(tag("a"))
    kept = stack.pop_all()
log.append("between")
kept.close()
log
#=> ['<a>', 'between', '</a>']
try:
    with ExitStack() as stack:
        stack.callback(int, "x")
        {}["k"]
except ValueError as error: context = error.__context__
context
#=> KeyError('k')
class Timer(ContextDecorator, AbstractContextManager):
    def __exit__(self, *details): return True
@Timer()
def fail(): 1 / 0
fail(), isinstance(tag("a"), AbstractContextManager), isinstance(1, AbstractContextManager)
#=> (None, True, False)
