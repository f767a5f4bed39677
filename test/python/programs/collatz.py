cache = {1: 1}

def length(n):
    if n not in cache:
        cache[n] = 1 + length(3 * n + 1 if n & 1 else n // 2)
    return cache[n]

best = max(range(1, 3000), key=length)
print(f"{best=} {length(best)=} {len(cache)=:,}")
print(max(cache), sorted(cache.values())[-3:])
