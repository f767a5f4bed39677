"{} {}".format(1, "a"), "{1}{0}{1}".format("a", "b"), "{a} {}".format(None, a=1.0), "{{{}}} }}{{".format(1)
#=> ('1 a', 'bab', '1.0 None', '{1} }{')

"{0[1]} {0[-1]} {0[a:}]} {1.real} {x[0][k]}".format({1: "int", "-1": "str", "a:}": "odd"}, 3, x=[{"k": 2}])
#=> 'int str odd 3 2'

"{[0]} {.imag}".format("ab", 1)
#=> 'a 0'

"{!r:>6} {!s} {!a}".format("é", "é", "é")
#=> "   'é' é '\\xe9'"

"{:{}.{}f}|{:{fill}^{width}}".format(3.14159, 7, 2, "x", fill="*", width=4)
#=> '   3.14|*x**'

"{self} {args}".format(self=1, args=2)
#=> '1 2'

class Default(dict):
    def __missing__(self, key): return key.upper()
"{a} {b}".format_map(Default(a=1))
#=> '1 B'

class Echo:
    def __format__(self, spec): return f"<{spec}>"
"{0} {0:%Y: {1}}".format(Echo(), 5)
#=> '<> <%Y: 5>'

format("😀", "*^4"), format("😀😁😂", ".2"), format("a", "05"), format("a", ">3s"), format("a"), format(1.5, "6.2f")
#=> ('*😀**', '😀😁', 'a0000', '  a', 'a', '  1.50')

format("a", "d")
#=> raises ValueError: Unknown format code 'd' for object of type 'str'

format("a", "+")
#=> raises ValueError: Sign not allowed in string format specifier

format("a", "=5")
#=> raises ValueError: '=' alignment not allowed in string format specifier

format("a", ",")
#=> raises ValueError: Cannot specify ',' with 's'.

format("a", 5)
#=> raises TypeError: format() argument 2 must be str, not int

"{} {}".format(1)
#=> raises IndexError: Replacement index 1 out of range for positional args tuple

"{name}".format(1)
#=> raises KeyError: 'name'

"{} {0}".format(1)
#=> raises ValueError: cannot switch from automatic field numbering to manual field specification

"{0} {}".format(1)
#=> raises ValueError: cannot switch from manual field specification to automatic field numbering

"{}".format_map({})
#=> raises ValueError: Format string contains positional fields

"{".format()
#=> raises ValueError: Single '{' encountered in format string

"a}".format()
#=> raises ValueError: Single '}' encountered in format string

"{0".format(1)
#=> raises ValueError: expected '}' before end of string

"{:{}".format(1, 2)
#=> raises ValueError: unmatched '{' in format spec

"{!x}".format(1)
#=> raises ValueError: Unknown conversion specifier x

"{!rr}".format(1)
#=> raises ValueError: expected ':' after conversion specifier

"{0.}".format(1)
#=> raises ValueError: Empty attribute in format string

"{0[0]x}".format([1])
#=> raises ValueError: Only '.' or '[' may follow ']' in format field specifier

"{0.nope}".format(1)
#=> raises AttributeError: 'int' object has no attribute 'nope'

"{:{:{}}}".format(1, 2, 3)
#=> raises ValueError: Max string recursion exceeded
