class Matrix:
    def __init__(self, *rows):
        self.rows = [list(r) for r in rows]
    def __matmul__(self, other):
        return Matrix(*([sum(a * b for a, b in zip(r, c)) for c in zip(*other.rows)] for r in self.rows))
    def __pow__(self, n):
        if n == 1:
            return self
        half = self ** (n // 2)
        return half @ half @ self if n % 2 else half @ half
    def __getitem__(self, at):
        i, j = at
        return self.rows[i][j]
    def __str__(self):
        width = max(len(str(x)) for r in self.rows for x in r)
        return "\n".join(" ".join(f"{x:{width}}" for x in r) for r in self.rows)

m = Matrix((1, 1), (1, 0))
print(m ** 12)
print((m ** 120)[0, 1])
