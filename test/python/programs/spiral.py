def spiral(m):
    return m and [*m.pop(0)] + spiral([*zip(*m)][::-1])

n = 4
grid = [[r * n + c + 1 for c in range(n)] for r in range(n)]
rotated = [list(reversed(col)) for col in zip(*grid)]
print(rotated)
print([grid[i][~i] for i in range(n)])
print(spiral(grid))
aliased = [[0] * 2] * 2
aliased[0][0] = 1
print(aliased, grid)
