NUMERALS = dict(M=1000, CM=900, D=500, CD=400, C=100, XC=90, L=50, XL=40, X=10, IX=9, V=5, IV=4, I=1)

def to_roman(n):
    out = ""
    for symbol, value in NUMERALS.items():
        count, n = divmod(n, value)
        out += symbol * count
    return out

def from_roman(s):
    values = [NUMERALS[c] for c in s]
    return sum(-v if v < w else v for v, w in zip(values, values[1:] + [0]))

for year in 4, 1994, 2024, 3999:
    print(str(year).rjust(4), to_roman(year).ljust(10, "."), from_roman(to_roman(year)))
