evens, squares = set(range(0, 40, 2)), {n * n for n in range(7)}
print(evens & squares, squares - evens, len(evens ^ squares), squares <= evens)

def happy(n):
    seen = set()
    while n != 1 and n not in seen:
        seen.add(n)
        n = sum(int(d) ** 2 for d in str(n))
    return n == 1

print(set(filter(happy, range(1, 100))))
print(list(dict.fromkeys([3, 1, 3.0, True, 2])), {frozenset({1, 2}): "x"}[frozenset([2, 1])])
