parent = list(range(6))

def find(x):
    while parent[x] != x:
        parent[x] = x = parent[parent[x]]
    return x

edges = [(4, 0, 1), (1, 1, 2), (3, 0, 2), (2, 3, 4), (7, 2, 3), (5, 4, 5), (6, 3, 5)]
chosen = []
for w, a, b in sorted(edges):
    if (ra := find(a)) != (rb := find(b)):
        parent[ra] = rb
        chosen.append((a, b, w))
print(chosen, sum(w for *_, w in chosen), {find(x) for x in range(6)})
