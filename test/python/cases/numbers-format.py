def each(value, *specs): return [format(value, spec) for spec in specs]
#---
# Ints
each(1234567, "", "d", ",", "_", "n", "+", " ", "12", "<12", "^12", "*>12,", "😀^10")
#=> ['1234567', '1234567', '1,234,567', '1_234_567', '1234567', '+1234567', ' 1234567', '     1234567', '1234567     ', '  1234567   ', '***1,234,567', '😀1234567😀😀']
each(-42, "06", "=6", "x=6", "<06", "0>6", "+d", "١٠")
#=> ['-00042', '-   42', '-xxx42', '-42000', '000-42', '-42', '       -42']
each(1234, "05,", "06,", "07,", "08,", "09,", "+08,", "0=9,", "*=9,", "0>9,")
#=> ['1,234', '01,234', '001,234', '0,001,234', '0,001,234', '+001,234', '0,001,234', '****1,234', '00001,234']
each(-48879, "b", "_b", "#o", "x", "#X", "#010x", "#012_x")
#=> ['-1011111011101111', '-1011_1110_1110_1111', '-0o137357', '-beef', '-0XBEEF', '-0x000beef', '-0x0000_beef']
each(5, ".2f", "e", "g", ".0%")
#=> ['5.00', '5.000000e+00', '5', '500%']
each(128512, "c", "3c", "*<3c")
#=> ['😀', '  😀', '😀**']
each(10**25, ",", "x", ".1f", ".3e")
#=> ['10,000,000,000,000,000,000,000,000', '84595161401484a000000', '10000000000000000905969664.0', '1.000e+25']
each(True, "", "d", "5", ".1f")
#=> ['True', '1', '    1', '1.0']

# Floats
each(1234567.891, "", ",", ",.2f", "_.0f", "#.0f", "015,.2f", ">+14.1f", "e", ".2E", "#.0e", "g", ".10g", "n", ".1%")
#=> ['1234567.891', '1,234,567.891', '1,234,567.89', '1_234_568', '1234568.', '0,001,234,567.89', '    +1234567.9', '1.234568e+06', '1.23E+06', '1.e+06', '1.23457e+06', '1234567.891', '1.23457e+06', '123456789.1%']
each(100.0, "8", ".2", ".3", ".4", "g", "#g", ".0g", "#.3g", "#.1")
#=> ['   100.0', '1e+02', '1e+02', '100.0', '100', '100.000', '1e+02', '100.', '1.e+02']
each(0.00001234, "10", "g", "G", ".2", "f", ".25f")
#=> [' 1.234e-05', '1.234e-05', '1.234E-05', '1.2e-05', '0.000012', '0.0000123400000000000004369']
each(1e16, "#", ",", ".17", ".18")
#=> ['1.e+16', '1e+16', '1e+16', '10000000000000000.0']
each(1234.56789012, ",.8_f", ".,", ".7,e", "020,.5,f")
#=> ['1,234.567_890_12', '1234.567,890,12', '1.234,567,9e+03', '0,000,001,234.567,89']
each(-0.001, ".1f", "z.1f", "+z.1f", "z.3f", "z.0%")
#=> ['-0.0', '0.0', '+0.0', '-0.001', '0%']
each(-0.0, "5", "z", "g", "e", "+.1f")
#=> [' -0.0', '0.0', '-0', '-0.000000e+00', '-0.0']
each(float("-inf"), "f", "F", "08,.2f", "#e", "%", "z")
#=> ['-inf', '-INF', '-0000inf', '-inf', '-inf%', '-inf']
each(float("nan"), "+f", "G", "^7")
#=> ['+nan', 'NAN', '  nan  ']

# Ties go to the even digit, and near ties follow the binary value.
[f"{x:.0f}" for x in (0.5, 1.5, 2.5, 9.5, -0.5)] + [f"{x:.2f}" for x in (0.125, 0.375, 2.675, 1.005, 8.345)]
#=> ['0', '2', '2', '10', '-0', '0.12', '0.38', '2.67', '1.00', '8.35']
[f"{x:.1e}" for x in (125.0, 135.0, 1.25, 0.0625, 995.0, 1.25e20, 1.25e30)] + [f"{2.5:.1g}", f"{0.125:.0%}"]
#=> ['1.2e+02', '1.4e+02', '1.2e+00', '6.2e-02', '1.0e+03', '1.2e+20', '1.2e+30', '2', '12%']
[f"{1e21:.1f}", f"{1e23:,.0f}", f"{2**-101:.100f}"[-8:], f"{0.1:.120f}"[50:], f"{1e-100:.130e}"[-20:], f"{0.1:.200g}"]
#=> ['1000000000000000000000.0', '99,999,999,999,999,991,611,392', '53320312', '101562500000000000000000000000000000000000000000000000000000000000000000', '507985282705397e-100', '0.1000000000000000055511151231257827021181583404541015625']

# Bad specs
format(1.5, "d")
#=> raises ValueError: Unknown format code 'd' for object of type 'float'
format(1, "s")
#=> raises ValueError: Unknown format code 's' for object of type 'int'
format(True, "é")
#=> raises ValueError: Unknown format code '\xe9' for object of type 'bool'
format(1, ".2d")
#=> raises ValueError: Precision not allowed in integer format specifier
format(1, "zd")
#=> raises ValueError: Negative zero coercion (z) not allowed in integer format specifier
format(1, ",x")
#=> raises ValueError: Cannot specify ',' with 'x'.
format(1, ",_")
#=> raises ValueError: Cannot specify both ',' and '_'.
format(1, ",,")
#=> raises ValueError: Cannot specify ',' with ','.
format(1, "+c")
#=> raises ValueError: Sign not allowed with integer format specifier 'c'
format(-1, "c")
#=> raises OverflowError: %c arg not in range(0x110000)
format(1.5, ".f")
#=> raises ValueError: Format specifier missing precision
format(1.5, ".2ff")
#=> raises ValueError: Invalid format specifier '.2ff' for object of type 'float'
format(1.5, "9" * 30)
#=> raises ValueError: Too many decimal digits in format string
format(10**400, "f")
#=> raises OverflowError: int too large to convert to float

class Level(int):
    def __str__(self): return "high"
#---
[f"{Level(3)}", f"{Level(3):02}"]
#=> ['high', '03']
format(Level(3), "q")
#=> raises ValueError: Unknown format code 'q' for object of type 'Level'
