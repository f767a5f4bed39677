[int(), int(-0.9), int(2.0), int(1e22), int(True), float(), float(3), float(2**53 + 1), float(False)]
#=> [0, 0, 2, 10000000000000000000000, 1, 0.0, 3.0, 9007199254740992.0, 0.0]
[bool(), bool(0.0), bool(-0.0), bool(float("nan")), bool(10**30), bool(""), bool([0])]
#=> [False, False, False, True, True, False, True]
int(float("nan"))
#=> raises ValueError: cannot convert float NaN to integer
int(float("inf"))
#=> raises OverflowError: cannot convert float infinity to integer
float(2**1024)
#=> raises OverflowError: int too large to convert to float
int(None)
#=> raises TypeError: int() argument must be a string, a bytes-like object or a real number, not 'NoneType'
float([])
#=> raises TypeError: float() argument must be a string or a real number, not 'list'

# Text to int
[int(" -42\n"), int("+7"), int("-0"), int("007"), int("1_000"), int("9007199254740993"), int(b"12")]
#=> [-42, 7, 0, 7, 1000, 9007199254740993, 12]
[int("١٢٣"), int("\u2003４２\xa0"), int("𝟗𝟘")]
#=> [123, 42, 90]
[int("ff", 16), int("0x_ff", 16), int("0b11", 16), int("-0o17", 0), int("0_0", 0), int("Zz", base=36), int("vv", 32)]
#=> [255, 255, 2833, -15, 0, 1295, 1023]
int("1.5")
#=> raises ValueError: invalid literal for int() with base 10: '1.5'
int("")
#=> raises ValueError: invalid literal for int() with base 10: ''
int("1__0")
#=> raises ValueError: invalid literal for int() with base 10: '1__0'
int("- 1")
#=> raises ValueError: invalid literal for int() with base 10: '- 1'
int("010", 0)
#=> raises ValueError: invalid literal for int() with base 0: '010'
int("2", 2)
#=> raises ValueError: invalid literal for int() with base 2: '2'
int("\ufeff1")
#=> raises ValueError: invalid literal for int() with base 10: '\ufeff1'
int("1", 37)
#=> raises ValueError: int() base must be >= 2 and <= 36, or 0
int(1, 10)
#=> raises TypeError: int() can't convert non-string with explicit base
[len(str(int("9" * 4300))), int("f" * 5000, 16).bit_length(), len(hex(10**5000))]
#=> [4300, 20000, 4155]
int("9" * 4301)
#=> raises ValueError: Exceeds the limit (4300 digits) for integer string conversion: value has 4301 digits; use sys.set_int_max_str_digits() to increase the limit
str(10**4300)
#=> raises ValueError: Exceeds the limit (4300 digits) for integer string conversion; use sys.set_int_max_str_digits() to increase the limit

# Text to float
[float(text) for text in ("1.", ".5", " -1_0.2_5e+0_1 ", "1e400", "-0", "٣.٥", b"2.5", "-Infinity", "+INF", "nAn")]
#=> [1.0, 0.5, -102.5, inf, -0.0, 3.5, 2.5, -inf, inf, nan]
float("")
#=> raises ValueError: could not convert string to float: ''
float("1,5")
#=> raises ValueError: could not convert string to float: '1,5'
float("1_.5")
#=> raises ValueError: could not convert string to float: '1_.5'
float("0x10")
#=> raises ValueError: could not convert string to float: '0x10'
float("infinit")
#=> raises ValueError: could not convert string to float: 'infinit'

# repr
[1e15, 1e16, 1.5e16, 0.0001, 0.00001, 1e22, 0.1 + 0.2, 5e-324, 1.7976931348623157e308, -1.5e-7, 100.0]
#=> [1000000000000000.0, 1e+16, 1.5e+16, 0.0001, 1e-05, 1e+22, 0.30000000000000004, 5e-324, 1.7976931348623157e+308, -1.5e-07, 100.0]
[bin(-5), oct(64), hex(2**64), hex(True), bin(0)]
#=> ['-0b101', '0o100', '0x10000000000000000', '0x1', '0b0']
hex(1.0)
#=> raises TypeError: 'float' object cannot be interpreted as an integer

# Rounding is half to even, on the exact binary value.
[round(x) for x in (0.5, 1.5, 2.5, -0.5, -1.5, 0.49999999999999994, 1e22, 7, True)]
#=> [0, 2, 2, 0, -2, 0, 10000000000000000000000, 7, 1]
[round(2.675, 2), round(0.125, 2), round(0.375, 2), round(1.005, 2), round(8.345, 2), round(2.5, 0), round(-0.001, 2)]
#=> [2.67, 0.12, 0.38, 1.0, 8.35, 2.0, -0.0]
[round(25.0, -1), round(35.0, -1), round(1234.5, -2), round(1.5, 400), round(-1.5, -400), round(float("inf"), 2)]
#=> [20.0, 40.0, 1200.0, 1.5, -0.0, inf]
[round(25, -1), round(-35, -1), round(5, 2), round(25 * 10**30, -31), round(7, -100), round(number=1.5, ndigits=None)]
#=> [20, -40, 5, 20000000000000000000000000000000, 0, 2]
round(1.7e308, -308)
#=> raises OverflowError: rounded value too large to represent
round(1.5, 1.0)
#=> raises TypeError: 'float' object cannot be interpreted as an integer
round("1")
#=> raises TypeError: type str doesn't define __round__ method
[(-1.5).__floor__(), (-1.5).__ceil__(), (-1.5).__trunc__(), (-0.5).__ceil__(), abs(-0.0), abs(-(2**70)), abs(True)]
#=> [-2, -1, -1, 0, 0.0, 1180591620717411303424, 1]

# Methods and attributes
[(n.bit_length(), n.bit_count()) for n in (0, 1, -255, 2**53, 2**100 - 1)]
#=> [(0, 0), (1, 1), (8, 8), (54, 1), (100, 100)]
[(5).real, (5).imag, True.numerator, (5).denominator, (2.0).real, (2.5).imag, (2.0).conjugate()]
#=> [5, 0, 1, 1, 2.0, 0.0, 2.0]
[(2.0).is_integer(), (2.5).is_integer(), float("inf").is_integer(), (2).is_integer()]
#=> [True, False, False, True]
[x.as_integer_ratio() for x in (0.1, -0.75, 1e20, 0.0, 6)]
#=> [(3602879701896397, 36028797018963968), (-3, 4), (100000000000000000000, 1), (0, 1), (6, 1)]
float("nan").as_integer_ratio()
#=> raises ValueError: cannot convert NaN to integer ratio
[(65).to_bytes(), (1024).to_bytes(3, "little"), (-128).to_bytes(1, signed=True), (0).to_bytes(0), (2**64).to_bytes(9)]
#=> [b'A', b'\x00\x04\x00', b'\x80', b'', b'\x01\x00\x00\x00\x00\x00\x00\x00\x00']
(128).to_bytes(1, signed=True)
#=> raises OverflowError: int too big to convert
(-1).to_bytes(1)
#=> raises OverflowError: can't convert negative int to unsigned
(1).to_bytes(1, "middle")
#=> raises ValueError: byteorder must be either 'little' or 'big'
[int.from_bytes(b"\x01\x00"), int.from_bytes([0, 255], "little", signed=True), int.from_bytes(b""), bool.from_bytes(b"a")]
#=> [256, -256, 0, True]
int.from_bytes("ab")
#=> raises TypeError: cannot convert 'str' object to bytes
[x.hex() for x in (1.0, -0.1, 0.0, 5e-324, float("inf"))]
#=> ['0x1.0000000000000p+0', '-0x1.999999999999ap-4', '0x0.0p+0', '0x0.0000000000001p-1022', 'inf']
[float.fromhex(text) for text in ("0x1.8p1", " -.8 ", "0x1.00000000000008", "0x3p-1075", "1p-99999999999", "inf")]
#=> [3.0, -0.5, 1.0, 1e-323, 0.0, inf]
float.fromhex("0x1p1024")
#=> raises OverflowError: hexadecimal value too large to represent as a float
float.fromhex("0x.p1")
#=> raises ValueError: invalid hexadecimal floating-point string

class Index:
    def __index__(self): return 3
class Real:
    def __float__(self): return 2.0
    def __int__(self): return 9
    def __round__(self, places="none"): return places
class Wrong:
    def __float__(self): return 1
    def __int__(self): return "1"
class Ratio(float): pass
#---
[int(Index()), float(Index()), hex(Index()), int("12", Index()), round(1.23456, Index())]
#=> [3, 3.0, '0x3', 5, 1.235]
[int(Real()), float(Real()), float.from_number(Real()), round(Real()), round(Real(), None), round(Real(), 2)]
#=> [9, 2.0, 2.0, 'none', 'none', 2]
[Ratio("2"), type(Ratio.fromhex("1")).__name__, type(float(Ratio(2))).__name__]
#=> [2.0, 'Ratio', 'float']
int(Wrong())
#=> raises TypeError: __int__ returned non-int (type str)
float(Wrong())
#=> raises TypeError: Wrong.__float__ returned non-float (type int)
