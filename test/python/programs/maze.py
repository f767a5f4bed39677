from collections import deque

MAZE = ["S.#.....", ".##.###.", "....#..E"]
grid = {(r, c): ch for r, row in enumerate(MAZE) for c, ch in enumerate(row) if ch != "#"}
start, = [p for p in grid if grid[p] == "S"]
queue, came = deque([start]), {start: None}
while queue:
    r, c = here = queue.popleft()
    if grid[here] == "E":
        break
    for step in (r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1):
        if step in grid and step not in came:
            came[step] = here
            queue.append(step)
while here := came[here]:
    grid[here] = "o"
for r in range(3):
    print("".join(grid.get((r, c), "#") for c in range(8)))
