import copy, json, math
from decimal import *
D = Decimal
# CPython keeps the context from one case to the next.
setcontext(Context())
#---
D("2.675").quantize(D("0.01"), ROUND_HALF_UP), D("1.10") * 3, D(1) / 3, D("0.1") + D("0.2"), D("100") / D("0.5")
#=> (Decimal('2.68'), Decimal('3.30'), Decimal('0.3333333333333333333333333333'), Decimal('0.3'), Decimal('2.0E+2'))
[str(D("-2.5").quantize(1, rounding=way)) for way in (ROUND_UP, ROUND_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_05UP)]
#=> ['-3', '-2', '-2', '-3', '-3', '-2', '-2', '-2']
D(), D(True), D(-7), D(10**30), D(0.1), D(2.0), D(-0.0), D(float("inf")), D(value="1.50"), D(D("1.0"))
#=> (Decimal('0'), Decimal('1'), Decimal('-7'), Decimal('1000000000000000000000000000000'), Decimal('0.1000000000000000055511151231257827021181583404541015625'), Decimal('2'), Decimal('-0'), Decimal('Infinity'), Decimal('1.50'), Decimal('1.0'))
D(" 1_0_ "), D("٣.٣"), D("nan012"), D("-sNaN"), D("+INFINITY"), D("1."), D(".1e+0"), D("0.0000001"), D("00.10"), D("0e-0")
#=> (Decimal('10'), Decimal('3.3'), Decimal('NaN12'), Decimal('-sNaN'), Decimal('Infinity'), Decimal('1'), Decimal('0.1'), Decimal('1E-7'), Decimal('0.10'), Decimal('0'))
D((0, (), 1)), D((0, (), "n")), D((1, (1, 2), "N")), D((1, (1,), "F")), D([0, [0, 0, 1], -1])
#=> (Decimal('0E+1'), Decimal('NaN'), Decimal('-sNaN12'), Decimal('-Infinity'), Decimal('0.1'))
D("1,50")
#=> raises InvalidOperation: [<class 'decimal.ConversionSyntax'>]
D("")
#=> raises InvalidOperation: [<class 'decimal.ConversionSyntax'>]
D(".")
#=> raises InvalidOperation: [<class 'decimal.ConversionSyntax'>]
D("1e99999999999999999999")
#=> raises InvalidOperation: [<class 'decimal.InvalidOperation'>]
D(None)
#=> raises TypeError: conversion from NoneType to Decimal is not supported
D(b"1")
#=> raises TypeError: conversion from bytes to Decimal is not supported
D([1])
#=> raises ValueError: argument must be a sequence of length 3
D((2, (1,), 1))
#=> raises ValueError: sign must be an integer with the value 0 or 1
D((0, (12,), 1))
#=> raises ValueError: coefficient must be a tuple of digits
D((0, (1,), "x"))
#=> raises ValueError: string argument in the third position must be 'F', 'n' or 'N'
D((0, (1,), 1.5))
#=> raises ValueError: exponent must be an integer
D.from_float(0.5), D.from_float(3), D.from_number(D("1.0")), D.from_number(0.25)
#=> (Decimal('0.5'), Decimal('3'), Decimal('1.0'), Decimal('0.25'))
D.from_float("1")
#=> raises TypeError: argument must be int or float
D.from_number("1")
#=> raises TypeError: conversion from str to Decimal is not supported
D(1) + 1.5
#=> raises TypeError
D(1) < "2"
#=> raises TypeError
D(1).quantize(0.01)
#=> raises TypeError: conversion from float to Decimal is not supported
D(1).quantize(D(1), "up")
#=> raises TypeError: valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]
D(1).quantize(D(1), context=1)
#=> raises TypeError: optional argument must be a context
D("1e30").quantize(D("0.01"))
#=> raises InvalidOperation: [<class 'decimal.InvalidOperation'>]
D(1) / 0
#=> raises DivisionByZero: [<class 'decimal.DivisionByZero'>]
D(0) / 0
#=> raises InvalidOperation: [<class 'decimal.DivisionUndefined'>]
D(1) % 0
#=> raises InvalidOperation: [<class 'decimal.InvalidOperation'>]
divmod(D(1), 0)
#=> raises InvalidOperation: [<class 'decimal.InvalidOperation'>, <class 'decimal.DivisionByZero'>]
D("1e50") // 1
#=> raises InvalidOperation: [<class 'decimal.DivisionImpossible'>]
D("1e999999") * 10
#=> raises Overflow: [<class 'decimal.Overflow'>]
D(-7) // 2, D(-7) % 2, divmod(7, D("2.5")), 2 ** D(-2), D("1.05") ** 30, D(2) ** D("0.5"), pow(D(2), 5, 7)
#=> (Decimal('-3'), Decimal('-1'), (Decimal('2'), Decimal('2.0')), Decimal('0.25'), Decimal('4.321942375150662009157288199'), Decimal('1.414213562373095048801688724'), Decimal('4'))
D(2).sqrt(), D("1.00").sqrt(), D(1).exp(), D(10).ln(), D(1000).log10(), D(4) ** D("0.5")
#=> (Decimal('1.414213562373095048801688724'), Decimal('1.0'), Decimal('2.718281828459045235360287471'), Decimal('2.302585092994045684017991455'), Decimal('3'), Decimal('2.000000000000000000000000000'))
D(2) ** 10**20
#=> raises Overflow: [<class 'decimal.Overflow'>]
D("0.5") ** 10**20, D("1.00") ** 10**20, D("1e-999999") + 1, D("1e999999") > D("1e-999999"), D("-1e20").exp()
#=> (Decimal('0E-1000026'), Decimal('1.000000000000000000000000000'), Decimal('1.000000000000000000000000000'), True, Decimal('0E-1000026'))
D("1e20").exp()
#=> raises Overflow: [<class 'decimal.Overflow'>]
D("0.5") == 0.5, D("0.1") == 0.1, D("0.1") < 0.1, D(1) == True, D(1) == "1", D("NaN") == D("NaN"), D(1) != None
#=> (True, False, True, True, False, False, True)
D("NaN") < 1
#=> raises InvalidOperation: [<class 'decimal.InvalidOperation'>]
{D("1.0"): "a", D("0.50"): "b"}[1], {0.5: "b"}[D("0.5")], len({D("1e30"), 10**30}), D("Inf") in {math.inf}
#=> ('a', 'b', 1, True)
hash(D("sNaN"))
#=> raises TypeError: Cannot hash a signaling NaN value
sum([D("0.10")] * 3), max(D("1.5"), 2, 1.75), sorted([D("2.5"), 1, 2.25]), math.prod([D("1.1"), 2])
#=> (Decimal('0.30'), 2, [1, 2.25, Decimal('2.5')], Decimal('2.2'))
round(D("2.5")), round(D("2.665"), 2), round(D("1250"), -2), int(D("-2.9")), float(D("0.1")), bool(D("0.00"))
#=> (2, Decimal('2.66'), Decimal('1.2E+3'), -2, 0.1, False)
math.floor(D("-1.5")), math.ceil(D("1e-30")), math.sqrt(D(4)), math.isclose(D("0.1"), 0.1), math.fsum([D("0.5")]), math.isnan(D("NaN"))
#=> (-2, 1, 2.0, True, 0.5, True)
int(D("NaN"))
#=> raises ValueError: cannot convert NaN to integer
round(D("Inf"))
#=> raises OverflowError: cannot convert Infinity to integer
round(D(1), 1.0)
#=> raises TypeError: optional arg must be an integer
float(D("sNaN"))
#=> raises ValueError: cannot convert signaling NaN to float
[1, 2][D(1)]
#=> raises TypeError
f"{D('1234567.895'):,.2f} {D('0.125'):.1%} {D('1e3'):f} {D('1e3')} {D('-5'):08.2f} {D('12.5'):>7} {D('1234'):.2e} {D('1234.5'):n}"
#=> '1,234,567.90 12.5% 1000 1E+3 -0005.00    12.5 1.23e+3 1234.5'
"%.2f %d %s %r %5.1e" % ((D("2.675"),) * 5), "{:.1f}".format(D("0.25"))
#=> ("2.67 2 2.675 Decimal('2.675') 2.7e+00", '0.2')
D("1.2300").normalize(), D("100").normalize(), D("-0.00").normalize(), D("1.5").to_integral_value(), D("123e4").to_eng_string()
#=> (Decimal('1.23'), Decimal('1E+2'), Decimal('-0'), Decimal('2'), '1.23E+6')
D("-1.50").as_tuple(), D("1.50").as_tuple().exponent, D("NaN").as_tuple(), D("-1.50").as_integer_ratio(), D(2).real, D(2).imag
#=> (DecimalTuple(sign=1, digits=(1, 5, 0), exponent=-2), -2, DecimalTuple(sign=0, digits=(), exponent='n'), (-3, 2), Decimal('2'), Decimal('0'))
type(D(1)), isinstance(D(1), Decimal), isinstance(1, Decimal), isinstance(D(1), (int, float)), hasattr(D(1), "toFixed")
#=> (<class 'decimal.Decimal'>, True, False, False, False)
price = D("1.50")
copy.copy(price) is price, copy.deepcopy([price])[0] is price
#=> (True, True)
json.dumps([D("1.50")], default=str), json.loads("[1.10]", parse_float=D)
#=> ('["1.50"]', [Decimal('1.10')])
json.dumps(D(1))
#=> raises TypeError: Object of type Decimal is not JSON serializable
class Money(Decimal):
    def __str__(self): return f"€{self:.2f}"
str(Money("1.5")), Money(1) + 1, type(Money(1) + 1), type(Money.from_float(0.5)), type(copy.copy(Money(1))), Money(2) == 2
#=> ('€1.50', Decimal('2'), <class 'decimal.Decimal'>, <class '__main__.Money'>, <class '__main__.Money'>, True)
getcontext(), BasicContext, ExtendedContext, DefaultContext
#=> (Context(prec=28, rounding=ROUND_HALF_EVEN, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[], traps=[InvalidOperation, DivisionByZero, Overflow]), Context(prec=9, rounding=ROUND_HALF_UP, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[], traps=[Clamped, InvalidOperation, DivisionByZero, Overflow, Underflow]), Context(prec=9, rounding=ROUND_HALF_EVEN, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[], traps=[]), Context(prec=28, rounding=ROUND_HALF_EVEN, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[], traps=[InvalidOperation, DivisionByZero, Overflow]))
getcontext().prec = 3
D(1) / 3, D("1.2345"), +D("1.2345"), getcontext()
#=> (Decimal('0.333'), Decimal('1.2345'), Decimal('1.23'), Context(prec=3, rounding=ROUND_HALF_EVEN, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[Inexact, Rounded], traps=[InvalidOperation, DivisionByZero, Overflow]))
getcontext().rounding = ROUND_HALF_UP
round(D("2.665"), 2), f"{D('2.665'):.2f}", round(D("2.5"))
#=> (Decimal('2.67'), '2.67', 2)
with localcontext(prec=2) as outer:
    with localcontext(Context(prec=5), rounding=ROUND_UP):
        inner = D(1) / 3
    outer.prec += 1
    after = D(1) / 3
inner, after, getcontext().prec
#=> (Decimal('0.33334'), Decimal('0.333'), 28)
context = Context(prec=4)
setcontext(context)
context.prec = 5
D(1) / 3, getcontext() is context
#=> (Decimal('0.33333'), True)
setcontext(ExtendedContext)
getcontext().prec = 2
D(1) / 0, D("x"), ExtendedContext.prec, getcontext().flags[DivisionByZero]
#=> (Decimal('Infinity'), Decimal('NaN'), 9, True)
getcontext().prec = MAX_PREC
D(10**40) + D("0.01"), D(1) / 8, D("1.21").sqrt(), D("1.1") ** 40
#=> (Decimal('10000000000000000000000000000000000000000.01'), Decimal('0.125'), Decimal('1.1'), Decimal('45.2592555681759518058893560348969204658401'))
getcontext().traps[Inexact] = True
D(1) / 4, D(1) / 3
#=> raises Inexact: [<class 'decimal.Inexact'>]
getcontext().traps[FloatOperation] = True
D(1) == 1.0, D(1.5)
#=> raises FloatOperation: [<class 'decimal.FloatOperation'>]
D("3.214").quantize(D("0.01"), context=Context(traps=[Inexact]))
#=> raises Inexact: [<class 'decimal.Inexact'>]
getcontext().capitals = 0
D("1e10"), f"{D('1e10')}"
#=> (Decimal('1e+10'), '1e+10')
short = Context(prec=3, rounding=ROUND_DOWN)
short.divide(2, 3), short.create_decimal("1.2399"), short.create_decimal_from_float(0.1), short.power(2, 20), short.quantize(D("1.99"), D("0.1")), short.copy(), short.Etiny()
#=> (Decimal('0.666'), Decimal('1.23'), Decimal('0.100'), Decimal('1.04E+6'), Decimal('1.9'), Context(prec=3, rounding=ROUND_DOWN, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[Inexact, Rounded], traps=[InvalidOperation, DivisionByZero, Overflow]), -1000001)
getcontext().traps, dict(Context(traps=[]).traps.items()) == Context().flags, Context(traps=getcontext().traps)
#=> ({<class 'decimal.InvalidOperation'>:True, <class 'decimal.FloatOperation'>:False, <class 'decimal.DivisionByZero'>:True, <class 'decimal.Overflow'>:True, <class 'decimal.Underflow'>:False, <class 'decimal.Subnormal'>:False, <class 'decimal.Inexact'>:False, <class 'decimal.Rounded'>:False, <class 'decimal.Clamped'>:False}, True, Context(prec=28, rounding=ROUND_HALF_EVEN, Emin=-999999, Emax=999999, capitals=1, clamp=0, flags=[], traps=[InvalidOperation, DivisionByZero, Overflow]))
Context(prec=0)
#=> raises ValueError: valid range for prec is [1, MAX_PREC]
Context(prec="2")
#=> raises TypeError: an integer is required
Context(traps=[ValueError])
#=> raises KeyError: 'valid values for signals are:\n  [InvalidOperation, FloatOperation, DivisionByZero,\n   Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]'
setcontext(None)
#=> raises TypeError: argument must be a context
getcontext().precision = 2
getcontext()
#=> raises AttributeError
try: D("abc")
except InvalidOperation as error: caught = error
caught, isinstance(caught, ArithmeticError), issubclass(DivisionByZero, ZeroDivisionError), Underflow.__mro__
#=> (InvalidOperation([<class 'decimal.ConversionSyntax'>]), True, True, (<class 'decimal.Underflow'>, <class 'decimal.Inexact'>, <class 'decimal.Rounded'>, <class 'decimal.Subnormal'>, <class 'decimal.DecimalException'>, <class 'ArithmeticError'>, <class 'Exception'>, <class 'BaseException'>, <class 'object'>))
