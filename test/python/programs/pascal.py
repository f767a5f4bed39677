from math import comb, factorial

row = [1]
lines = []
for _ in range(8):
    lines.append(" ".join(map(str, row)))
    row = list(map(lambda a, b: a + b, [0] + row, row + [0]))
for line in lines:
    print(line.center(len(lines[-1])).rstrip())
print(row == [comb(8, k) for k in range(9)], comb(100, 50))
print(sum(int(d) for d in str(factorial(100))))
