import functools

LINES = [slice(0, 3), slice(3, 6), slice(6, 9), slice(0, 9, 3), slice(1, 9, 3), slice(2, 9, 3), slice(0, 9, 4), slice(2, 7, 2)]

@functools.lru_cache(4096)
def best(board, me):
    you = "XO"[me == "X"]
    if any(board[line] == you * 3 for line in LINES):
        return -1, None
    moves = [(-best(board[:i] + me + board[i + 1:], you)[0], i) for i, c in enumerate(board) if c == "."]
    return max(moves, default=(0, None))

for board in ("X...O....", "XO.......", "XX.OO...."):
    print(board, best(board, "X"))
