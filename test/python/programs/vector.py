import math

class Vec:
    __slots__ = "x", "y"
    def __init__(self, x=0.0, y=0.0): self.x = x; self.y = y
    def __iter__(self): yield self.x; yield self.y
    def __add__(self, o): return Vec(*(a + b for a, b in zip(self, o)))
    def __mul__(self, k): return Vec(self.x * k, self.y * k) if isinstance(k, (int, float)) else NotImplemented
    __rmul__ = __mul__
    def __neg__(self): return -1 * self
    def __abs__(self): return math.hypot(*self)
    def __bool__(self): return bool(abs(self))
    def __format__(self, spec): return "<%s>" % ", ".join(format(c, spec) for c in self)
    def __repr__(self): return "Vec(%r, %r)" % tuple(self)

v = Vec(3, 4)
v += (1, -1)
print(v, -Vec(), abs(v), bool(Vec()), f"{0.5 * v:+.2f}", round(math.degrees(math.atan2(v.y, v.x)), 6))
try:
    v * None
except TypeError as e:
    print(e)
