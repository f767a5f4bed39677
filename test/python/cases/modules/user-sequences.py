from collections import UserList, UserString
from copy import copy, deepcopy
class Stack(UserList): pass
class Name(UserString): pass
#---
s = Stack((3, 1)); s.append(2); s += "a"; s.pop(); s.sort(reverse=True); s *= 2; del s[0]
s, len(s), 3 in s, s.index(1, 2), list(reversed(s))
#=> ([2, 1, 3, 2, 1], 5, True, 4, [1, 2, 3, 1, 2])
s = Stack([1, 2])
[(x, type(x).__name__) for x in (s[:1], s[0], s + (3,), [0] + s, 2 * s, s.copy(), copy(s), deepcopy(s))]
#=> [([1], 'Stack'), (1, 'int'), ([1, 2, 3], 'Stack'), ([0, 1, 2], 'Stack'), ([1, 2, 1, 2], 'Stack'), ([1, 2], 'Stack'), ([1, 2], 'Stack'), ([1, 2], 'Stack')]
data = [1]; s = Stack(data); s.extend(s); s[0] = 5; copy(s).clear()
data, s, s == [5, 1], [6] > s, s != Stack(s), bool(Stack())
#=> ([1], [5, 1], True, True, False, False)
hash(Stack())
#=> raises TypeError: unhashable type: 'Stack'
Stack().pop()
#=> raises IndexError: pop from empty list
n = Name(" ab ")
[(x, type(x).__name__) for x in (n.strip().title(), n[1], n + 1, "x" + n, n * 2, n.split(), n.replace(Name("a"), "z"))]
#=> [('Ab', 'Name'), ('a', 'Name'), (' ab 1', 'Name'), ('x ab ', 'Name'), (' ab  ab ', 'Name'), (['ab'], 'list'), (' zb ', 'Name')]
int(Name(12)), float(Name("1.5")), Name("%d!") % 3, {"a": 1}[Name("a")], Name("a") in Name("cat"), Name("a") < "b", f"{Name('a')}", list(Name("ab"))
#=> (12, 1.5, '3!', 1, True, True, 'a', ['a', 'b'])
Name("{a}").format(a=1), Name("a b c").split(maxsplit=1), Name("-").join("ab"), Name("é").encode(), Name("ab").find(Name("b"))
#=> ('1', ['a', 'b c'], 'a-b', b'\xc3\xa9', 1)
