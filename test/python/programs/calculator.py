import operator, re

OPS = {"+": (1, operator.add), "-": (1, operator.sub), "*": (2, operator.mul), "/": (2, operator.truediv), "^": (3, pow)}

def evaluate(text):
    tokens = re.findall(r"\d+\.?\d*|\S", text)[::-1]
    def atom():
        t = tokens.pop()
        if t == "(":
            value = expr(1)
            tokens.pop()
            return value
        return -atom() if t == "-" else float(t) if "." in t else int(t)
    def expr(level):
        left = atom()
        while tokens and tokens[-1] in OPS and OPS[tokens[-1]][0] >= level:
            rank, fn = OPS[op := tokens.pop()]
            left = fn(left, expr(rank + (op != "^")))
        return left
    return expr(1)

for text in ["1+2*3", "2^3^2", "(1+2)/-4", "8/2", "1/0", "2+", "x"]:
    try:
        print(text, "=", evaluate(text))
    except (ZeroDivisionError, IndexError, ValueError) as e:
        print(f"{text}: {e!r}")
