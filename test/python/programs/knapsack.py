items = [("map", 9, 150), ("water", 153, 200), ("compass", 13, 35), ("cheese", 23, 30), ("glucose", 15, 60)]
W = 60
table = [[0] * (W + 1) for _ in range(len(items) + 1)]
for i, (_, weight, value) in enumerate(items, 1):
    for w in range(W + 1):
        table[i][w] = table[i - 1][w]
        if weight <= w:
            table[i][w] = max(table[i][w], table[i - 1][w - weight] + value)
w = W
for i in range(len(items), 0, -1):
    if table[i][w] != table[i - 1][w]:
        print("take %s (%d g, worth %d)" % items[i - 1])
        w -= items[i - 1][1]
print(table[-1][-1])
