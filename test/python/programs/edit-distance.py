def distance(a, b):
    prev = list(range(len(b) + 1))
    for i, x in enumerate(a, 1):
        cur = [i]
        for j, y in enumerate(b, 1):
            cur += [min(prev[j] + 1, cur[-1] + 1, prev[j - 1] + (x != y))]
        prev = cur
    return prev[-1]

vocabulary = ["kitten", "sitting", "mitten", "fitting", "written"]
print({w: distance("sitten", w) for w in vocabulary})
print(min(vocabulary, key=lambda w: distance("riten", w)))
