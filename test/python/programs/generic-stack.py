type Pair[T] = tuple[T, T]

class Stack[T]:
    def __init__(self) -> None:
        self._items: list[T] = []
    def push(self, item: T) -> "Stack[T]":
        self._items.append(item)
        return self
    def __len__(self) -> int:
        return len(self._items)

def top_two[T](stack: Stack[T]) -> Pair[T]:
    return stack._items[-1], stack._items[-2]

s = Stack[int]().push(1).push(2).push(3)
print(len(s), top_two(s), Pair, Pair.__value__)
