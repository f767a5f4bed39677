from heapq import heappush, heappop, nsmallest

graph = {"A": {"B": 7, "C": 9, "F": 14}, "B": {"C": 10, "D": 15}, "C": {"D": 11, "F": 2.5}, "D": {}, "F": {}, "Z": {}}
dist = {node: float("inf") for node in graph}
heap = [(0, "A", ())]
while heap:
    d, node, path = heappop(heap)
    if d >= dist[node]:
        continue
    dist[node] = d
    path += (node,)
    print(d, "→".join(path))
    for other, w in graph[node].items():
        heappush(heap, (d + w, other, path))
print(dist, nsmallest(2, dist, key=dist.get))
