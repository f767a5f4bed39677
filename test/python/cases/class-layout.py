class A: __slots__ = ("a", "a")
class B: __slots__ = ("b",)
class Empty: __slots__ = ()
#---
class C(A, B): pass
C
#=> raises TypeError: multiple bases have instance lay-out conflict
class Left(A): pass
class Right(A): __slots__ = ("r",)
class C(Left, Right, Empty): pass
c = C(); c.a = c.r = 1
c.a, c.r
#=> (1, 1)
class C: __call__ = None
callable(C())
#=> True
isinstance(1, (int, complex)), isinstance(b"", bytearray | memoryview), issubclass(bytes, bytearray), complex, type(1) in {complex: 0}
#=> (True, False, False, <class 'complex'>, False)
from typing import IO, BinaryIO, ContextManager, Match, Pattern, TextIO
Pattern[str], Match[bytes], IO[str], TextIO, issubclass(BinaryIO, IO)
#=> (typing.Pattern[str], typing.Match[bytes], typing.IO[str], <class 'typing.TextIO'>, True)
