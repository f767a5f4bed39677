import itertools as it
import re

encode = lambda s: "".join(f"{len(list(g))}{k}" for k, g in it.groupby(s))
decode = lambda s: re.sub(r"(\d+)(\D)", lambda m: m[2] * int(m.group(1)), s)

print(encode("WWWWBBBWWC"), decode("4W3B12x"))
term = "1"
for _ in range(7):
    term = encode(term)
    print(term)
