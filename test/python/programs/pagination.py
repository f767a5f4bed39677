from math import ceil

def pages(current, total, per_page=10, around=1):
    last = ceil(total / per_page)
    previous = 0
    for n in range(1, last + 1):
        if n in (1, last) or abs(n - current) <= around:
            if n - previous > 1:
                yield "..."
            yield [n] if n == current else n
            previous = n

for current in 1, 5, 10:
    print(*pages(current, 95), "|", range(95)[(current - 1) * 10:current * 10])
