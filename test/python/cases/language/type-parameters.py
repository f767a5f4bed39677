type Tree = list[Tree] | Later
class Later: pass
Tree, Tree.__name__, type(Tree).__name__, Tree.__value__
#=> (Tree, 'Tree', 'TypeAliasType', list[Tree] | __main__.Later)

type Pair[T] = tuple[T, T]
Pair.__value__, Pair[int], Pair.__type_params__, Pair | None
#=> (tuple[T, T], Pair[int], (T,), Pair | None)

type Plain = int
Plain[int]
#=> raises TypeError: Only generic type aliases are subscriptable

def first[T: Later, U: (int, str), **P](x: T) -> T: return x, T.__bound__, U.__constraints__, P
class Later: pass
first(1)
#=> (1, <class '__main__.Later'>, (<class 'int'>, <class 'str'>), P)

class Box[T, U = str]: pass
Box[int], type(Box[int]()), Box.__type_params__, Box.__mro__
#=> (__main__.Box[int, str], <class '__main__.Box'>, (T, U), (<class '__main__.Box'>, <class 'typing.Generic'>, <class 'object'>))

T = "outer"
class A:
    size = 2
    def f[T](self, n=size): return T, n
A().f(), T, A.f.__qualname__
#=> ((T, 2), 'outer', 'A.f')
