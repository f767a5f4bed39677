moves = 0
pegs = {"A": [3, 2, 1], "B": [], "C": []}

def hanoi(n, src="A", dst="C", via="B"):
    global moves
    if not n:
        return
    hanoi(n - 1, src, via, dst)
    pegs[dst].append(pegs[src].pop())
    moves += 1
    print(f"{moves:02}: {src}->{dst}", pegs)
    hanoi(n - 1, via=src, src=via, dst=dst)

hanoi(3)
assert moves == 2 ** 3 - 1, "too many"
