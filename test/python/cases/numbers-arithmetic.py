# Ints and floats stay distinct.
[0.5 + 0.5, 1.5 - 0.5, 2.5 * 2, 4 / 2, 1 + 1e-20, 0 * 0.5, 2.0 + 1, 7 / 2]
#=> [1.0, 1.0, 5.0, 2.0, 1.0, 0.0, 3.0, 3.5]
[0 * -1, -0, 0 // -3, -6 % 3, 0 / -1, 0.0 * -1, -0.0, -0.0 + 0, (0 * -1) * 1.0]
#=> [0, 0, 0, 0, -0.0, -0.0, -0.0, 0.0, 0.0]
[True + True, -True, +True, True * 2.5, True / 2, True << 3]
#=> [2, -1, 1, 2.5, 0.5, 8]

# Ints are exact past 2 ** 53.
[2**53 - 1 + 1, 2**53 + 1, -(2**53) - 1, 94906267 * 94906267, 2**64 - (2**64 - 5), 3**34, 10**22]
#=> [9007199254740992, 9007199254740993, -9007199254740993, 9007199515875289, 5, 16677181699666569, 10000000000000000000000]
[(-2) ** 63, (-1) ** (10**30 + 1), 1 ** 10**30, 0 ** 10**30, 0**0]
#=> [-9223372036854775808, -1, 1, 0, 1]
[10**400 / 10**399, (2**53 + 1) / 1, (10**30 + 1) / -3, 1 / 10**400, 3 / 2**1075, 0 / -(10**30)]
#=> [10.0, 9007199254740992.0, -3.333333333333333e+29, 0.0, 1e-323, -0.0]
10**400 / 3
#=> raises OverflowError: integer division result too large for a float
10**400 + 0.5
#=> raises OverflowError: int too large to convert to float

# Floor division and modulo follow the divisor's sign.
[divmod(a, b) for a in (7, -7) for b in (2, -2)]
#=> [(3, 1), (-4, -1), (-4, 1), (3, -1)]
[divmod(a, b) for a in (10**20 + 1, -(10**20) - 1, -5) for b in (7, -(10**19))]
#=> [(14285714285714285714, 3), (-11, -9999999999999999999), (-14285714285714285715, 4), (10, -1), (-1, 2), (0, -5)]
[divmod(a, b) for a in (7.5, -7.5, 6.0, -0.0) for b in (2, -2)]
#=> [(3.0, 1.5), (-4.0, -0.5), (-4.0, 0.5), (3.0, -1.5), (3.0, 0.0), (-3.0, -0.0), (-0.0, 0.0), (0.0, -0.0)]
[1 // 0.1, 1 % 0.1, -1e-100 % 1, 5 % float("inf"), -5 % float("inf"), -5 // float("inf"), float("inf") // 2]
#=> [9.0, 0.09999999999999995, 1.0, 5.0, inf, -1.0, nan]
1 / 0
#=> raises ZeroDivisionError: division by zero
1.5 // 0
#=> raises ZeroDivisionError: division by zero
10**30 % False
#=> raises ZeroDivisionError: division by zero
divmod(1, -0.0)
#=> raises ZeroDivisionError: division by zero

# Powers are the nearest double.
[10.0**-5, 10.0**308, 1.1**10, 10**-2, 2**0.5, 8 ** (1 / 3), 1.005**360, 1000**0.3, (-2.5) ** 3, (-2) ** -2]
#=> [1e-05, 1e+308, 2.5937424601000023, 0.01, 1.4142135623730951, 2.0, 6.0225752122629865, 7.943282347242814, -15.625, 0.25]
[0.5**1074, 0.5**1075, 10.0**-320, 1e-5**100, (1 + 2**-52) ** 2**60, 5e-324**0.25, 2.0**1023]
#=> [5e-324, 0.0, 1e-320, 0.0, 1.5114276650040605e+111, 1.4908919308538355e-81, 8.98846567431158e+307]
[1 ** float("nan"), (-1) ** float("inf"), float("nan") ** 0, float("-inf") ** 0.5, (-0.0) ** 3, 0.5 ** float("inf")]
#=> [1.0, 1.0, 1.0, inf, -0.0, 0.0]
10.0**309
#=> raises OverflowError
0**-1
#=> raises ZeroDivisionError: zero to a negative power
[pow(3, 10**20, 1000003), pow(38, -1, 97), pow(-2, 5, -7), pow(5, 0, 1), pow(base=2, exp=5, mod=None)]
#=> [182834, 23, -4, 0, 32]
pow(2, -1, 4)
#=> raises ValueError: base is not invertible for the given modulus
pow(2, 3, 0)
#=> raises ValueError: pow() 3rd argument cannot be 0
pow(2, 3, 5.0)
#=> raises TypeError: pow() 3rd argument not allowed unless all arguments are integers
pow(2, "3", 5)
#=> raises TypeError: unsupported operand type(s) for ** or pow(): 'int', 'str', 'int'

# Bits
[1 << 31, 1 << 53, -1 << 64, 2**40 >> 3, -5 >> 1, -5 >> 100, 2**80 >> 79, 0 << 10**30, 5 >> 10**30]
#=> [2147483648, 9007199254740992, -18446744073709551616, 137438953472, -3, -1, 2, 0, 0]
[2**32 - 1 & -2, 2**40 | 1, -(2**70) ^ 5, 2**31 | 0, ~5, ~(2**53 - 1), ~-1]
#=> [4294967294, 1099511627777, -1180591620717411303419, 2147483648, -6, -9007199254740992, 0]
[True & False, True | False, True ^ True, True & 3, 2 | True]
#=> [False, True, False, 1, 3]
1 << -1
#=> raises ValueError: negative shift count
1 << 10**30
#=> raises OverflowError: too many digits in integer
1.0 & 1
#=> raises TypeError: unsupported operand type(s) for &: 'float' and 'int'
~1.5
#=> raises TypeError: bad operand type for unary ~: 'float'

# Ints and floats compare exactly.
[2**53 + 1 == 2.0**53, 2**53 + 1 > 2.0**53, 2**70 == 2.0**70, 10**400 < float("inf"), 1 == 1.0 == True]
#=> [False, True, True, True, True]
[10**30 == float("nan"), 10**30 != float("nan"), 2.0 <= float("nan"), 1.0 == "1"]
#=> [False, True, False, False]
{1: "int", 1.0: "float", True: "bool", 2**70: "big", 2.0**70: "big float", 0.5: "half"}
#=> {1: 'bool', 1180591620717411303424: 'big float', 0.5: 'half'}
[hash(5), hash(-1), hash(-1.0), hash(True), hash(float("inf")), hash(2**80) == hash(2.0**80)]
#=> [5, -2, -2, 1, 314159, True]
1.5 < "2"
#=> raises TypeError: '<' not supported between instances of 'float' and 'str'

# In place
total = 0
total += 0.5; total += 0.5; total *= 3; total -= 1; total /= 4; total **= -2; total //= 1.5; total %= 7
total
#=> 2.0
bits = 2**53 - 1
bits += 2; bits <<= 2; bits |= 3; bits ^= 1; bits >>= 1; bits &= -2; bits //= 3; bits %= 10**6
bits
#=> 160662
total = 0
total += "1"
total
#=> raises TypeError: unsupported operand type(s) for +=: 'int' and 'str'
1 + None
#=> raises TypeError: unsupported operand type(s) for +: 'int' and 'NoneType'
-"a"
#=> raises TypeError: bad operand type for unary -: 'str'
abs("a")
#=> raises TypeError: bad operand type for abs(): 'str'

class Money(int):
    def __radd__(self, other): return "reflected"
    def __rpow__(self, other, mod=None): return ("rpow", other, mod)
class Ratio(float): pass
#---
[1 + Money(2), Money(2) + 1, 1.5 + Money(2), Money(7) // Ratio(2), -Ratio(2), type(+Money(1)), pow(2, Money(3), 5)]
#=> ['reflected', 3, 3.5, 3.0, -2.0, <class 'int'>, ('rpow', 2, 5)]
[(1).__add__(1.0), (1.0).__radd__(1), (2).__rsub__(5), (1).__eq__(1.0), (2).__pow__(5, 7)]
#=> [NotImplemented, 2.0, 3, NotImplemented, 4]
