rows = [("Item", "Qty", "Price"), ("Café", 2, 3.5), ("Notebook", 12, 10.0), ("Pen", None, 0.99)]
cells = [["" if c is None else str(c) for c in row] for row in rows]
widths = [max(map(len, column)) for column in zip(*cells)]

def rule(left, mid, right):
    return left + mid.join("─" * (w + 2) for w in widths) + right

print(rule(*"┌┬┐"))
for n, row in enumerate(cells):
    print("│", " │ ".join(f"{c:{'>' if i else '<'}{w}}" for i, (c, w) in enumerate(zip(row, widths))), "│")
    if n == 0:
        print(rule(*"├┼┤"))
print(rule(*"└┴┘"))
