from decimal import Decimal as D
from statistics import *
inf, nan = float("inf"), float("nan")
#---
mean([1, 2, 6]), mean([1, 2]), mean([1.0, 3]), mean([0.1] * 3), mean([1e30, 1, -1e30]), mean([True, False]), mean(range(5)), mean(n for n in [10**30, 2])
#=> (3, 1.5, 2.0, 0.1, 0.3333333333333333, 0.5, 2, 500000000000000000000000000001)
mean([D("0.10"), D("0.25"), 1]), mean([D("1.50"), D("2.50")]), mean([inf, 1]), mean([inf, -inf]), mean([D("Inf"), 1])
#=> (Decimal('0.45'), Decimal('2'), inf, nan, Decimal('Infinity'))
mean([])
#=> raises StatisticsError: mean requires at least one data point
mean([1, "2"])
#=> raises TypeError: can't convert type 'str' to numerator/denominator
mean([1, None])
#=> raises TypeError: can't convert type 'NoneType' to numerator/denominator
mean([1.5, D(1)])
#=> raises TypeError
class Cents(int): pass
type(mean([Cents(1), 3])), type(mean([Cents(1), 2]))
#=> (<class '__main__.Cents'>, <class 'float'>)
fmean([1, 2, 4]), fmean([D("0.5")]), fmean([80, 90], weights=[1, 3]), fmean(iter([1, 2]))
#=> (2.3333333333333335, 0.5, 87.5, 1.5)
fmean([])
#=> raises StatisticsError: fmean requires at least one data point
fmean([1], [1, 2])
#=> raises StatisticsError: data and weights must be the same length
fmean([1], [0])
#=> raises StatisticsError: sum of weights must be non-zero
geometric_mean([54, 24, 36]), geometric_mean([0, 4]), geometric_mean([0, inf]), geometric_mean([D(2), 8])
#=> (36.000000000000014, 0.0, nan, 4.0)
geometric_mean([1, -1])
#=> raises StatisticsError: ('No negative inputs allowed', -1)
geometric_mean([])
#=> raises StatisticsError: Must have a non-empty dataset
harmonic_mean([40, 60]), harmonic_mean([40, 60], weights=[5, 30]), harmonic_mean([3]), harmonic_mean([1, 0]), harmonic_mean([D(2), D(3)]), harmonic_mean([inf, 2])
#=> (48.0, 56.0, 3, 0, Decimal('2.400000000000000000000000000'), 4.0)
harmonic_mean([1, -1])
#=> raises StatisticsError: harmonic mean does not support negative values
harmonic_mean(["1"])
#=> raises TypeError: unsupported type
harmonic_mean([1, 2], [0, 0])
#=> raises StatisticsError: Weighted sum must be positive
median([1, 2, 4, 9]), median([3, 1, 2]), median([D("1.0"), D("2.5")]), median_low("abcd"), median_high("abcd"), median_grouped([1, 3, 3, 5, 7], interval=2)
#=> (3.0, 2, Decimal('1.75'), 'b', 'c', 3.5)
data = [3, 1, 2]
median(data), quantiles(data), data
#=> (2, [1.0, 2.0, 3.0], [3, 1, 2])
median([])
#=> raises StatisticsError: no median for empty data
median_grouped(["a"])
#=> raises TypeError: Value cannot be converted to a float
mode("abracadabra"), mode([2, 1, 1, 2]), multimode("aabbc"), multimode([]), multimode([1, 1.0, 2])
#=> ('a', 2, ['a', 'b'], [], [1])
mode([])
#=> raises StatisticsError: no mode for empty data
mode([[1]])
#=> raises TypeError
variance([1, 2, 3]), pvariance([1, 2, 3]), stdev([2, 4, 4, 5]), pstdev([1.5, 2.5]), variance([1, 2, 6], 3), pvariance([inf, 1]), stdev([1e308, -1e307]), pstdev([5e-324, 0])
#=> (1, 0.6666666666666666, 1.2583057392117916, 0.5, 7, inf, 7.778174593052023e+307, 0.0)
variance([D("27.5"), D("30.25"), D("34.5")]), stdev([D("27.5"), D("30.25"), D("34.5")]), pstdev([D(1), D(3)]), stdev([D(1), D(1)])
#=> (Decimal('12.4375'), Decimal('3.526683994916471106308040923'), Decimal('1'), Decimal('0.0'))
stdev([1])
#=> raises StatisticsError: stdev requires at least two data points
pvariance([])
#=> raises StatisticsError: pvariance requires at least one data point
stdev([nan, 1])
#=> raises ValueError: inf or nan encountered in data
quantiles(range(1, 11)), quantiles([1, 2, 4], n=5, method="inclusive"), quantiles([7]), quantiles([D(1), D(2)], n=2), quantiles([1, 2], n=1)
#=> ([2.75, 5.5, 8.25], [1.4, 1.8, 2.4, 3.2], [7, 7, 7], [Decimal('1.5')], [])
quantiles([])
#=> raises StatisticsError: must have at least one data point
quantiles([1, 2], n=0)
#=> raises StatisticsError: n must be at least 1
quantiles([1, 2], method="nearest")
#=> raises ValueError: Unknown method: 'nearest'
covariance([1, 2, 3], [2, 4, 7]), correlation([1, 2, 3], [2, 4, 7]), correlation([1, 2, 2], [9, 4, 7], method="ranked"), linear_regression([1, 2, 3], [2, 4, 7])
#=> (2.5, 0.9933992677987828, -0.8660254037844387, LinearRegression(slope=2.5, intercept=-0.666666666666667))
correlation([1, 1], [1, 2])
#=> raises StatisticsError: at least one of the inputs is constant
covariance([1, 2], [1])
#=> raises StatisticsError: covariance requires that both inputs have same number of data points
linear_regression([1, 1], [1, 2])
#=> raises StatisticsError: x is constant
StatisticsError, issubclass(StatisticsError, ValueError)
#=> (<class 'statistics.StatisticsError'>, True)
fmean([1, -19.24, 73], [2, -66.26, -36.67])
#=> 13.871669473892798
