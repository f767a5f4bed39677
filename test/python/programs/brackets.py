PAIRS = {v: k for k, v in zip("([{", ")]}")}

def check(s):
    stack = []
    for i, c in enumerate(s):
        if c in PAIRS.values():
            stack.append((c, i))
        elif c in PAIRS:
            if not stack or stack.pop()[0] != PAIRS[c]:
                return False, i
    return (True, None) if not stack else (False, stack[-1][1])

for s in ("{[()]}", "([)]", "((a)", ""):
    print("{!r:10} {} {}".format(s, *check(s)))
