def queens(n, cols=()):
    if len(cols) == n:
        yield cols
        return
    for c in range(n):
        if all(c != q and abs(c - q) != len(cols) - r for r, q in enumerate(cols)):
            yield from queens(n, cols + (c,))

solutions = list(queens(6))
print(len(solutions), solutions[0])
for c in solutions[-1]:
    print(". " * c + "Q" + " ." * (5 - c))
