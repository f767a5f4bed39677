board = [[1, 0, 0, 0], [0, 0, 3, 0], [0, 4, 0, 0], [0, 0, 0, 2]]

def options(r, c):
    box = {board[r // 2 * 2 + i][c // 2 * 2 + j] for i in (0, 1) for j in (0, 1)}
    return {1, 2, 3, 4} - set(board[r]) - {row[c] for row in board} - box

def solve():
    empty = next(((r, c) for r in range(4) for c in range(4) if not board[r][c]), None)
    if empty is None:
        return True
    r, c = empty
    for board[r][c] in options(r, c):
        if solve():
            return True
    board[r][c] = 0
    return False

print(options(0, 1), solve(), *board, sep="\n")
