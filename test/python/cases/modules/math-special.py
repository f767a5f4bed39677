from math import erf, erfc, factorial, gamma, inf, lgamma, nan
#---
all(gamma(n + 1) == factorial(n) for n in range(23)), lgamma(1), lgamma(2)
#=> (True, 0.0, 0.0)
[f"{f(x):.13g}" for f in (gamma, lgamma) for x in (0.5, -0.5, -1.25, 1e-30, 33.3, 171.5, -200.5)], f"{lgamma(1e300):.13g}"
#=> (['1.772453850906', '-3.544907701811', '3.921333447889', '1e+30', '7.487577596523e+35', '9.483367566825e+307', '-0', '0.5723649429247', '1.265512123485', '1.366431761237', '69.07755278982', '82.60372358165', '709.1431630309', '-864.7382878707'], '6.897755278982e+302')
[f"{f(x):.13g}" for f in (erf, erfc) for x in (-0.0, 1e-300, 0.5, -1, 2.99, 3, -4, 26, 30)]
#=> ['-0', '1.128379167096e-300', '0.520499877813', '-0.8427007929497', '0.9999764743969', '0.999977909503', '-0.9999999845827', '1', '1', '1', '1', '0.479500122187', '1.84270079295', '2.352560308064e-05', '2.209049699859e-05', '1.999999984583', '5.663192408856e-296', '0']
[f(x) for f in (erf, erfc, lgamma) for x in (inf, -inf, nan)], gamma(inf)
#=> ([1.0, -1.0, nan, 0.0, 2.0, nan, inf, inf, nan], inf)
gamma(0)
#=> raises ValueError: expected a noninteger or positive integer, got 0.0
gamma(-inf)
#=> raises ValueError: expected a noninteger or positive integer, got -inf
lgamma(-2)
#=> raises ValueError: expected a noninteger or positive integer, got -2.0
gamma(172)
#=> raises OverflowError: math range error
