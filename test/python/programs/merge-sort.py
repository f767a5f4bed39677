def merge_sort(xs, key=lambda x: x):
    if len(xs) <= 1:
        return xs
    mid = len(xs) // 2
    left, right = merge_sort(xs[:mid], key), merge_sort(xs[mid:], key)
    out = []
    while left and right:
        out.append((left if key(left[0]) <= key(right[0]) else right).pop(0))
    return out + left + right

print(merge_sort([5, 2, 9, 1, 5, 6]))
print(merge_sort("the Quick brown Fox jumps".split(), key=str.lower))
print(merge_sort([(2, "b"), (1, "z"), (2, "a")], key=lambda p: p[0]))
