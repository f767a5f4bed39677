len("a😀b"), "a😀b"[1], "a😀b"[-1], "a😀b😁c"[1:4], "a😀b😁c"[::-1], "a😀b😁c"[3::-2]
#=> (3, '😀', 'b', '😀b😁', 'c😁b😀a', '😁😀')

"abc"[True], "abc"[-100:100], "abc"[2:1], "abc"[None:None:2]
#=> ('b', 'abc', '', 'ac')

"a😀"[2]
#=> raises IndexError: string index out of range

"abc"["1"]
#=> raises TypeError: string indices must be integers, not 'str'

"abc"[::0]
#=> raises ValueError: slice step cannot be zero

text = "ab😀" * 200
len(text), "".join(text[i] for i in range(len(text))) == text, text[-4:], text.find("😀a", 500)
#=> (600, True, '😀ab😀', 500)

texts = ["😀" * n + "x" * 200 for n in range(7)]
[(len(text), text.index("x")) for text in texts + texts[::-1]]
#=> [(200, 0), (201, 1), (202, 2), (203, 3), (204, 4), (205, 5), (206, 6), (206, 6), (205, 5), (204, 4), (203, 3), (202, 2), (201, 1), (200, 0)]

list("a😀\ud800"), type(iter("a")).__name__, type(iter("é")).__name__
#=> (['a', '😀', '\ud800'], 'str_ascii_iterator', 'str_iterator')

"\uffff" < "😀", "😀" < "😁", "\ud83d\ue000" < "😀", "a" < "ab", "B" < "a", "a" == b"a"
#=> (True, True, True, True, True, False)

"a" < 1
#=> raises TypeError: '<' not supported between instances of 'str' and 'int'

"\ud83d" in "😀", "😀".find("\ude00"), "😀".startswith("\ud83d"), "😀".replace("\ude00", "x"), "😀".strip("\ud83d")
#=> (False, -1, False, '😀', '😀')

"" in "", "b" in "abc", "ac" in "abc"
#=> (True, True, False)

1 in "abc"
#=> raises TypeError: 'in <string>' requires string as left operand, not int

"ab" * 2, 2 * "ab", "ab" * -1, "ab" * True, "a" + "b"
#=> ('abab', 'abab', '', 'ab', 'ab')

"total: " + 3
#=> raises TypeError: can only concatenate str (not "int") to str

"ab" * 2.0
#=> raises TypeError: can't multiply sequence by non-int of type 'float'

"ab" * 10**30
#=> raises OverflowError: cannot fit 'int' into an index-sized integer

class Right:
    def __radd__(self, other): return "added"
    def __rmul__(self, other): return "multiplied"
"a" + Right(), "a" * Right()
#=> ('added', 'multiplied')

hash("ab") == hash("a" + "b"), hash("ab") != hash("ba"), hash("")
#=> (True, True, 0)

str(), str(1.0), str(None), str(object="x"), str(b"a"), str(b"\xc3\xa9", "utf-8"), str(b"\xff", errors="replace")
#=> ('', '1.0', 'None', 'x', "b'a'", 'é', '�')

str("a", "utf-8")
#=> raises TypeError: decoding str is not supported

["it's", 'say "hi"', "both ' and \"", "\\\t\n\r\0\x7f", "é\xa0\xad\u200b\u2028😀\U000e0001\ud800"]
#=> ["it's", 'say "hi"', 'both \' and "', '\\\t\n\r\x00\x7f', 'é\xa0\xad\u200b\u2028😀\U000e0001\ud800']

ascii("é€😀"), chr(0x1F600), ord("😀"), ord(b"a")
#=> ("'\\xe9\\u20ac\\U0001f600'", '😀', 128512, 97)

chr(0x110000)
#=> raises ValueError: chr() arg not in range(0x110000)

ord("ab")
#=> raises TypeError: ord() expected a character, but string of length 2 found

class Name(str):
    def __str__(self): return "shown"
name = Name("ada")
name.upper(), type(name + "!").__name__, f"{name}", f"{name:>4}", "-".join([name, name]), "%s" % name, {name: 1}["ada"]
#=> ('ADA', 'str', 'shown', ' ada', 'ada-ada', 'shown', 1)

class Marked(str):
    def __radd__(self, other): return type(other).__name__
class Plain(str): pass
"a" + Marked("b"), Plain("a") + Marked("b"), Marked("a") + Marked("b")
#=> ('str', 'Plain', 'ab')
