import bisect

def search(xs, target):
    lo, hi = 0, len(xs) - 1
    while lo <= hi:
        mid = (lo + hi) >> 1
        if xs[mid] == target: return mid
        elif xs[mid] < target: lo = mid + 1
        else: hi = mid - 1
    return ~lo

xs = list(range(0, 50, 7))
print([search(xs, t) for t in (0, 21, 22, 99)])
print(["FDCBA"[bisect.bisect([60, 70, 80, 90], s)] for s in (33, 99, 77, 70, 89)])
bisect.insort(xs, 22)
print(xs)
