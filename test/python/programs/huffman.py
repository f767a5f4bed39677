import heapq
from collections import Counter

text = "abracadabra alakazam"
heap = [[n, [c, ""]] for c, n in Counter(text).items()]
heapq.heapify(heap)
while len(heap) > 1:
    lo, hi = heapq.heappop(heap), heapq.heappop(heap)
    for pair in lo[1:]:
        pair[1] = "0" + pair[1]
    for pair in hi[1:]:
        pair[1] = "1" + pair[1]
    heapq.heappush(heap, [lo[0] + hi[0]] + lo[1:] + hi[1:])
codes = dict(heap[0][1:])
print(codes, sum(len(codes[c]) for c in text))
