from itertools import zip_longest

class Poly(tuple):
    def __new__(cls, *coefficients):
        return super().__new__(cls, coefficients)
    def __add__(self, other):
        return Poly(*map(sum, zip_longest(self, other, fillvalue=0)))
    def __call__(self, x):
        return sum(c * x ** i for i, c in enumerate(self))
    def __str__(self):
        terms = [f"{c:+}{'x' * (i > 0)}{f'^{i}' * (i > 1)}" for i, c in enumerate(self) if c]
        return " ".join(reversed(terms)).lstrip("+")

p = Poly(1, 0, -3) + Poly(0, 2.5, 0, 1)
print(p, repr(p), p(2), p(-0.5), p[1:], len(p))
