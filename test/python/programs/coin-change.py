import math

def change(coins, amount):
    ways = [1] + [0] * amount
    fewest = [0] + [math.inf] * amount
    for coin in coins:
        for a in range(coin, amount + 1):
            ways[a] += ways[a - coin]
            fewest[a] = min(fewest[a], fewest[a - coin] + 1)
    return {"ways": ways[amount], "fewest": fewest[amount]}

print(change([1, 2, 5, 10, 20, 50, 100, 200], 200), change([4, 6], 7))
print(change(range(1, 321), 320))
