from collections import Counter
from itertools import product

def step(alive):
    near = Counter((x + dx, y + dy) for x, y in alive for dx, dy in product((-1, 0, 1), repeat=2) if dx or dy)
    return {cell for cell, n in near.items() if n == 3 or n == 2 and cell in alive}

world = {(1, 0), (2, 1), (0, 2), (1, 2), (2, 2)}
for _ in range(6):
    world = step(world)
print(sorted(world))
print("\n".join("".join(".#"[(x, y) in world] for x in range(6)) for y in range(6)))
