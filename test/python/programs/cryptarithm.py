from itertools import permutations, combinations, accumulate, chain, pairwise

for t, o, g, u in permutations(range(10), 4):
    if t and g and o and (10 * t + o) + (10 * g + o) == 100 * o + 10 * u + t:
        print(f"TO={t}{o} GO={g}{o} OUT={o}{u}{t}")

nums = [3, 34, 4, 12, 5, 2]
subsets = chain.from_iterable(combinations(nums, k) for k in range(len(nums) + 1))
print([s for s in subsets if sum(s) == 9])
print(list(accumulate(nums)), list(accumulate(nums, max)), [b - a for a, b in pairwise(nums)])
