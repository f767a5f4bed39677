from collections import deque

def moving_average(values, n=3):
    window = deque(maxlen=n)
    for v in values:
        window.append(v)
        yield round(sum(window) / len(window), 2)

def josephus(n, k):
    ring = deque(range(1, n + 1))
    while len(ring) > 1:
        ring.rotate(-k)
        ring.pop()
    return ring

print(list(moving_average([40, 30, 50, 46, 39, 44])), josephus(41, 3))
