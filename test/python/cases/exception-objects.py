ValueError(), ValueError("a"), ValueError("a", 1), ValueError((1, 2)), KeyError("k").args
#=> (ValueError(), ValueError('a'), ValueError('a', 1), ValueError((1, 2)), ('k',))

[str(e) for e in (ValueError(), ValueError("a"), ValueError("a", 1), ValueError(None), KeyError("k"), KeyError(1, 2), KeyError(""))]
#=> ['', 'a', "('a', 1)", 'None', "'k'", '(1, 2)', "''"]

ValueError(message="a")
#=> raises TypeError: ValueError() takes no keyword arguments

[c.__name__ for c in (TabError, BrokenPipeError, UserWarning, KeyboardInterrupt, NotImplementedError) for c in c.__mro__[1:3]]
#=> ['IndentationError', 'SyntaxError', 'ConnectionError', 'OSError', 'Warning', 'Exception', 'BaseException', 'object', 'RuntimeError', 'Exception']

StopIteration().value, StopIteration(1, 2).value, SystemExit(3).code, SystemExit().code, IOError is OSError
#=> (None, 1, 3, None, True)

e = ImportError("gone", name="m")
e.name, e.path, e.msg, e
#=> ('m', None, 'gone', ImportError('gone'))

e = OSError(9999, "Bad", "a.txt")
e, str(e), e.errno, e.strerror, e.filename, str(OSError(9999, "Bad")), str(OSError(9999, "Bad", "a", None, "b"))
#=> (OSError(9999, 'Bad'), "[Errno 9999] Bad: 'a.txt'", 9999, 'Bad', 'a.txt', '[Errno 9999] Bad', "[Errno 9999] Bad: 'a' -> 'b'")

OSError("plain").errno, str(FileNotFoundError("plain")), str(FileNotFoundError(2, "No such file")), TimeoutError()
#=> (None, 'plain', '[Errno 2] No such file', TimeoutError())

e = ValueError("a")
e.args += (1,)
e.add_note("n")
e.code = 5
e, vars(e), e.with_traceback(None) is e, e.__traceback__, e.__cause__, e.__context__, e.__suppress_context__
#=> (ValueError('a', 1), {'__notes__': ['n'], 'code': 5}, True, None, None, None, False)

ValueError().__cause__ = 1
0
#=> raises TypeError: exception cause must be None or derive from BaseException

try:
    [].nothing
except AttributeError as error:
    found = error.name, error.obj
found
#=> ('nothing', [])

"é€".encode("ascii")
#=> raises UnicodeEncodeError: 'ascii' codec can't encode characters in position 0-1: ordinal not in range(128)

"a€".encode("latin-1")
#=> raises UnicodeEncodeError: 'latin-1' codec can't encode character '\u20ac' in position 1: ordinal not in range(256)

b"a\xff".decode()
#=> raises UnicodeDecodeError: 'utf-8' codec can't decode byte 0xff in position 1: invalid start byte

e = UnicodeDecodeError("utf-8", b"abc", 0, 2, "bad")
str(e), e.encoding, e.object, e.start, e.end, e.reason, str(SyntaxError("a")), str(SyntaxError())
#=> ("'utf-8' codec can't decode bytes in position 0-1: bad", 'utf-8', b'abc', 0, 2, 'bad', 'a', 'None')

raise 1
0
#=> raises TypeError: exceptions must derive from BaseException

raise ValueError from 1
0
#=> raises TypeError: exception causes must derive from BaseException

raise int
0
#=> raises TypeError: exceptions must derive from BaseException

try:
    1 / 0
except (ZeroDivisionError, int):
    pass
0
#=> raises TypeError: catching classes that do not inherit from BaseException is not allowed

try:
    try:
        {}["k"]
    except KeyError as error:
        raise ValueError from error
except ValueError as error:
    found = error.__cause__, error.__context__, error.__suppress_context__
found
#=> (KeyError('k'), KeyError('k'), True)

try:
    try:
        1 / 0
    except ArithmeticError:
        raise ValueError from None
except ValueError as error:
    found = error.__cause__, type(error.__context__), error.__suppress_context__
found
#=> (None, <class 'ZeroDivisionError'>, True)

def forever(): forever()
try:
    forever()
except RecursionError as error:
    found = type(error)
found
#=> <class 'RecursionError'>

class HttpError(Exception):
    def __init__(self, status, reason="?"):
        super().__init__(f"{status} {reason}")
        self.status = status
class Quiet(Exception):
    def __init__(self, a, b=0): pass
class Both(KeyError, AttributeError): pass
class Worded(ValueError):
    def __str__(self): return "worded"
#---

HttpError(404), HttpError(404, reason="x").status, Quiet(1, b=2).args, str(Both("k")), repr(Worded(1))
#=> (HttpError('404 ?'), 404, (1,), "'k'", 'Worded(1)')

raise HttpError(500, "Oops")
0
#=> raises HttpError: 500 Oops

raise Worded
0
#=> raises Worded: worded

raise HttpError
0
#=> raises TypeError: HttpError.__init__() missing 1 required positional argument: 'status'

try:
    raise Both("k")
except AttributeError as error:
    found = error
found
#=> Both('k')

class Stop(StopIteration):
    def __init__(self, reason): pass
e = StopIteration(1)
e.args = (2,)
Stop(1).value, e.value
#=> (None, 1)

try:
    nothing
except NameError as error:
    found = error.name
found
#=> 'nothing'

class Fixed(Exception):
    __str__ = staticmethod(lambda: "fixed")
raise Fixed
0
#=> raises Fixed: fixed
