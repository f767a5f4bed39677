import string
from string import Template
#---
string.printable, string.hexdigits, string.octdigits, string.ascii_uppercase
#=> ('0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~ \t\n\r\x0b\x0c', '0123456789abcdefABCDEF', '01234567', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')
string.capwords("  it's  ÉTÉ now "), string.capwords("a-b--c", "-")
#=> ("It's Été Now", 'A-B--C')
Template("$who owes $$${n}0").substitute({"who": "x", "n": 1}, who="Al")
#=> 'Al owes $10'
Template("$a $b ${c $ $$").safe_substitute(a=None)
#=> 'None $b ${c $ $'
Template("$a").substitute()
#=> raises KeyError: 'a'
Template("a\nb $1").substitute()
#=> raises ValueError: Invalid placeholder in string: line 2, col 3
Template("$b $a ${b} $$c").get_identifiers(), Template("$a").is_valid(), Template("$é").is_valid(), Template("x").template
#=> (['b', 'a'], True, False, 'x')
class Dotted(Template):
    delimiter = "%"
    idpattern = r"[a-z.]+"
Dotted("%a.b %% $c").substitute({"a.b": 1}), Dotted.pattern.groups
#=> ('1 % $c', 4)
class Braces(Template):
    pattern = r"<(?: (?P<escaped><) | (?P<named>\w+)> | (?P<braced>\w+)! | (?P<invalid>) )"
Braces("<a> <b!").substitute(a=1, b=2)
#=> '1 2'
