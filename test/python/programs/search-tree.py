from __future__ import annotations
from dataclasses import dataclass
from typing import Optional

@dataclass
class Tree:
    key: int
    left: Optional[Tree] = None
    right: Tree | None = None

    def insert(self, key: int) -> None:
        side = "left" if key < self.key else "right"
        if child := getattr(self, side):
            child.insert(key)
        else:
            setattr(self, side, Tree(key))

    def __iter__(self):
        yield from self.left or ()
        yield self.key
        yield from self.right or ()

def height(t):
    match t:
        case None: return 0
        case Tree(_, left, right=right): return 1 + max(height(left), height(right))

root = Tree(8)
for k in 3, 10, 1, 6, 14, 4:
    root.insert(k)
print(list(root), height(root), 6 in root, root.right)
