def radix_sort(nums, base=10):
    place = 1
    while place <= max(nums):
        buckets = [[] for _ in range(base)]
        for n in nums:
            buckets[n // place % base].append(n)
        nums = sum(buckets, [])
        print(f"{place:>5}: {nums}")
        place *= base
    return nums

radix_sort([170, 45, 75, 90, 802, 24, 2, 66, 10001])
