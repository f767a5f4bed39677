"😀a😀a".find("a"), "😀a😀a".rfind("a"), "😀a😀a".index("a", 2), "😀a😀a".rindex("😀", 0, -2), "abc".find("z")
#=> (1, 3, 3, 0, -1)

"abc".find("", 3), "abc".find("", 4), "abc".rfind(""), "abc".count(""), "abc".count("", 4), "aaaaa".count("aa")
#=> (3, -1, 3, 4, 0, 2)

text = "." * 126 + "needle" + "😀" * 126
text.find("needle"), text.rfind("needle"), text.find("needles"), text.find("needle", 0, 131)
#=> (126, 126, -1, -1)

"abc".index("z")
#=> raises ValueError: substring not found

"abc".find(1)
#=> raises TypeError: find() argument 1 must be str, not int

"abc".startswith(("x", "ab")), "abc".endswith("b", 0, 2), "abc".startswith("", 4), "😀b".startswith("b", 1)
#=> (True, True, False, True)

"abc".startswith(["a"])
#=> raises TypeError: startswith first arg must be str or a tuple of str, not list

" a  b\x1c\u3000c\ufeff ".split(), " a b c ".split(None, 1), " a b c ".rsplit(None, 1), "".split(), "  ".split(maxsplit=0)
#=> (['a', 'b', 'c\ufeff'], ['a', 'b c '], [' a b', 'c'], [], [])

"a,b,,c".split(","), "a,b,c".split(",", 1), "a,b,c".rsplit(sep=",", maxsplit=1), "aaa".rsplit("aa"), "".split(",")
#=> (['a', 'b', '', 'c'], ['a', 'b,c'], ['a,b', 'c'], ['a', ''], [''])

"abc".split("")
#=> raises ValueError: empty separator

"a\r\nb\rc\x0bd\u2028\n".splitlines(), "a\r\nb".splitlines(keepends=True), "".splitlines()
#=> (['a', 'b', 'c', 'd', ''], ['a\r\n', 'b'], [])

"a=b=c".partition("="), "a=b=c".rpartition("="), "a".partition("="), "a".rpartition("=")
#=> (('a', '=', 'b=c'), ('a=b', '=', 'c'), ('a', '', ''), ('', '', 'a'))

", ".join(c for c in "abc"), "".join([]), "-".join({"a": 1, "b": 2})
#=> ('a, b, c', '', 'a-b')

", ".join(["a", 1])
#=> raises TypeError: sequence item 1: expected str instance, int found

", ".join(3)
#=> raises TypeError: can only join an iterable

"aaa".replace("a", "$&"), "aaa".replace("a", "b", count=2), "a😀".replace("", "-"), "ab".replace("", "-", 2), "".replace("", "x")
#=> ('$&$&$&', 'bba', '-a-😀-', '-a-b', 'x')

"\x1f a\x85\xa0".strip(), "\ufeffa".strip(), "xyaxy".lstrip("yx"), "😀a😁".rstrip("😁😀"), "]^a-".strip("^-]")
#=> ('a', '\ufeffa', 'axy', '😀a', 'a')

"v1.0".removeprefix("v"), "a.txt".removesuffix(".txt"), "a".removesuffix("")
#=> ('1.0', 'a', 'a')

"a".center(4, "*"), "ab".center(5, "😀"), "😀".ljust(3), "😀".rjust(3, "."), "abc".center(-1)
#=> ('*a**', '😀😀ab😀', '😀  ', '..😀', 'abc')

"a".center(4, "ab")
#=> raises TypeError: The fill character must be exactly one character long

"-4".zfill(5), "+".zfill(3), "😀".zfill(3), "".zfill(2)
#=> ('-0004', '+00', '00😀', '00')

"a\tb😀\tc\n\td".expandtabs(4), "a\tb".expandtabs(), "a\tb".expandtabs(tabsize=0)
#=> ('a   b😀  c\n    d', 'a       b', 'ab')

"straße".upper(), "İ".lower(), "ΟΔΟΣ ΣΑΣ".lower(), "Straße ẞ ς ı ꭰ".casefold()
#=> ('STRASSE', 'i̇', 'οδος σας', 'strasse ss σ ı Ꭰ')

"they're 3rd-rate".title(), "ǆungla ﬁne ßa ᾳ ᾷ ŉ აბ".title(), "ΟΣ Σ ΑΣ'Α".title()
#=> ("They'Re 3Rd-Rate", 'ǅungla Fine Ssa ᾼ ᾼ͂ ʼN აბ', "Ος Σ Ασ'Α")

"hELLO wORLD".capitalize(), "ǆA".capitalize(), "𐐨𐐀".capitalize(), "".capitalize(), "aBß ΑΣ ǅ".swapcase()
#=> ('Hello world', 'ǅa', '𐐀𐐨', '', 'AbSS ας ǅ')

[(c.isdecimal(), c.isdigit(), c.isnumeric(), c.isalnum()) for c in ["7", "٣", "²", "½", "四", "", "-1"]]
#=> [(True, True, True, True), (True, True, True, True), (False, True, True, True), (False, False, True, True), (False, False, True, True), (False, False, False, False), (False, False, False, False)]

[(c.islower(), c.isupper(), c.istitle(), c.isalpha()) for c in ["a1", "A1", "Ab Cd", "AB", "ǅ", "1", "é", ""]]
#=> [(True, False, False, False), (False, True, True, False), (False, False, True, False), (False, True, False, True), (False, False, True, True), (False, False, False, False), (True, False, False, True), (False, False, False, False)]

[(c.isspace(), c.isprintable(), c.isascii(), c.isidentifier()) for c in ["", " ", "\x1c", "\ufeff", "_é1", "1a"]]
#=> [(False, True, True, False), (True, True, True, False), (True, False, True, False), (False, False, False, False), (False, True, False, True), (False, True, True, False)]

"abc😀".translate(str.maketrans("ab😀", "xyz", "c")), "abc".translate(str.maketrans({"a": "<>", 98: None})), "\0\1".translate(["z"])
#=> ('xyz', '<>c', 'z\x01')

str.maketrans("ab", "c")
#=> raises ValueError: the first two maketrans arguments must have equal length

"a".translate({97: 1.5})
#=> raises TypeError: character mapping must return integer, None or str

list(map(str.upper, ["a", "b"])), sorted(["b", "A"], key=str.lower)
#=> (['A', 'B'], ['A', 'b'])
