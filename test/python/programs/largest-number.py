from functools import cmp_to_key

def compare(a, b):
    return (a + b < b + a) - (a + b > b + a)

def largest(nums):
    digits = sorted(map(str, nums), key=cmp_to_key(compare))
    return "".join(digits).lstrip("0") or "0"

for case in ([3, 30, 34, 5, 9], [0, 0], [10, 2]):
    print(case, "=>", largest(case))
