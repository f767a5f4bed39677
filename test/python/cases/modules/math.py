import math
from math import *
#---

log10(1000), log2(8), log(8, 2), exp(1) == e, log(e), log(1000, 10), log10(1e-5), exp2(-1074), sqrt(16), cbrt(27), pow(10, -5), pow(2, 3)
#=> (3.0, 3.0, 3.0, True, 1.0, 2.9999999999999996, -5.0, 5e-324, 4.0, 3.0, 1e-05, 8.0)

sin(pi), cos(pi / 2), sin(pi / 6), tan(pi / 4), cos(0), sin(-0.0), degrees(atan2(1, 1)), acos(-1), asin(1), atan(inf), radians(180), tau
#=> (1.2246467991473532e-16, 6.123233995736766e-17, 0.49999999999999994, 0.9999999999999999, 1.0, -0.0, 45.0, 3.141592653589793, 1.5707963267948966, 1.5707963267948966, 3.141592653589793, 6.283185307179586)

log(10**400), log2(2**5000), log10(10**400), log(2**64, 2)
#=> (921.0340371976182, 5000.0, 400.0, 64.0)

floor(-2.5), ceil(-0.5), trunc(-2.7), floor(1e20), ceil(2**70), floor(True), floor(3.0), fabs(-3), copysign(1, -0.0)
#=> (-3, 0, -2, 100000000000000000000, 1180591620717411303424, 1, 3, 3.0, -1.0)

floor(nan)
#=> raises ValueError: cannot convert float NaN to integer

ceil(inf)
#=> raises OverflowError: cannot convert float infinity to integer

floor("1")
#=> raises TypeError: must be real number, not str

sqrt(-1)
#=> raises ValueError: expected a nonnegative input, got -1.0

sqrt(10**400)
#=> raises OverflowError: int too large to convert to float

log(0)
#=> raises ValueError: expected a positive input

log(-1.5)
#=> raises ValueError: expected a positive input, got -1.5

log(2, 1)
#=> raises ZeroDivisionError: division by zero

acos(2)
#=> raises ValueError: expected a number in range from -1 up to 1, got 2.0

acosh(0)
#=> raises ValueError: expected argument value not less than 1, got 0.0

atanh(1)
#=> raises ValueError: expected a number between -1 and 1, got 1.0

log1p(-1)
#=> raises ValueError: expected argument value > -1, got -1.0

sin(inf)
#=> raises ValueError: expected a finite input, got inf

exp(1000)
#=> raises OverflowError: math range error

pow(0, -1)
#=> raises ValueError: math domain error

pow(-8, 1 / 3)
#=> raises ValueError: math domain error

pow(10, 400)
#=> raises OverflowError: math range error

fmod(1, 0)
#=> raises ValueError: math domain error

factorial(0), factorial(25), comb(100, 50), comb(3, 5), comb(10**20, 2), perm(5), perm(30, 15), gcd(), gcd(-12, 18, 2**70), lcm(4, -6, 10), lcm(0, 3)
#=> (1, 15511210043330985984000000, 100891344545564193334812497256, 0, 4999999999999999999950000000000000000000, 120, 202843204931727360000, 0, 2, 60, 0)

factorial(-1)
#=> raises ValueError: factorial() not defined for negative values

factorial(5.0)
#=> raises TypeError: 'float' object cannot be interpreted as an integer

comb(3, -1)
#=> raises ValueError: k must be a non-negative integer

[isqrt(n) for n in (0, 15, 2**52 - 1, 2**52, 10**40 - 1, 10**40, 3**301)]
#=> [0, 3, 67108863, 67108864, 99999999999999999999, 100000000000000000000, 640838854296277144804798255578758614044317540884078525220657498333891458]

isqrt(-1)
#=> raises ValueError: isqrt() argument must be nonnegative

fsum([0.1] * 10), fsum([1e100, 1, -1e100]), fsum([]), fsum([1, 2**-53, 2**-200]), fsum([inf, 1]), prod([2, 3.0]), prod([], start=7), prod(range(1, 25))
#=> (1.0, 1.0, 0.0, 1.0000000000000002, inf, 6.0, 7, 620448401733239439360000)

fsum([inf, -inf])
#=> raises ValueError: -inf + inf in fsum

fsum([1e308, 1e308])
#=> raises OverflowError: intermediate overflow in fsum

sumprod([1, 2], [3, 4]), sumprod([0.1] * 10, [1] * 10), sumprod([], [])
#=> (11, 1.0, 0)

hypot(3, 4), hypot(), hypot(1e200, 1e200), hypot(5e-324, 0), hypot(nan, inf), hypot(1, 2, 2), dist((0, 0), [1, 1])
#=> (5.0, 0.0, 1.414213562373095e+200, 5e-324, inf, 3.0, 1.4142135623730951)

dist((1,), (1, 2))
#=> raises ValueError: both points must have the same number of dimensions

fmod(-7, 3), remainder(7, 2), remainder(5, 2), remainder(-4, 2), remainder(1, inf), modf(-2.5), modf(-3), modf(inf), frexp(8), frexp(5e-324), ldexp(3, -1075)
#=> (-1.0, -1.0, 1.0, -0.0, 1.0, (-0.5, -2.0), (-0.0, -3.0), (0.0, inf), (0.5, 4), (0.5, -1073), 1e-323)

nextafter(1, 2), nextafter(0, -1), nextafter(-5e-324, 1), nextafter(1, 0, steps=3), nextafter(inf, 0), ulp(1), ulp(0)
#=> (1.0000000000000002, -5e-324, -0.0, 0.9999999999999997, 1.7976931348623157e+308, 2.220446049250313e-16, 5e-324)

isclose(0.1 + 0.2, 0.3), isclose(0, 1e-10), isclose(0, 1e-10, abs_tol=1e-9), isclose(inf, inf), isnan(nan), isinf(-inf), isfinite(2**80)
#=> (True, False, True, True, True, True, True)

[n for n in range(-300, 309) if log10(float(f"1e{n}")) != n], [n for n in range(-1074, 1024) if log2(2.0**n) != n]
#=> ([], [])
