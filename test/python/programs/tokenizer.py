import re
from typing import NamedTuple, Iterator

class Token(NamedTuple):
    kind: str
    value: str
    column: int = 0

SPEC = [("NUM", r"\d+"), ("ID", r"[A-Za-z_]\w*"), ("OP", r"[-+*/=]"), ("WS", r"\s+"), ("BAD", r".")]

def tokenize(code: str) -> Iterator[Token]:
    for m in re.finditer("|".join("(?P<%s>%s)" % pair for pair in SPEC), code):
        if m.lastgroup == "BAD":
            raise SyntaxError(f"{m.group()!r} at {m.start()}")
        if m.lastgroup != "WS":
            yield Token(m.lastgroup, m.group(), m.start())

try:
    for token in tokenize("x1 = 40 + y $"):
        print(token, token._asdict()["kind"])
except SyntaxError as e:
    print("error:", e)
