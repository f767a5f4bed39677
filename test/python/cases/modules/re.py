import re
#---
re.sub(r"(?P<w>\w+) (\d)", r"\2-\g<w>\n\&", "café 1"), re.subn("a", "b", "aaa", count=2), re.sub("a", "b", "aa", count=-1)
#=> ('1-café\n\\&', ('bba', 2), 'aa')
re.findall(r"(a)(b?)", "ab a"), re.findall(r"(a)|b", "ab"), re.split(r"(,)|;", "a,b;c"), re.split(",", "a,b,c", maxsplit=1)
#=> ([('a', 'b'), ('a', '')], ['a', ''], ['a', ',', 'b', None, 'c'], ['a', 'b,c'])
re.sub(r"\d+", lambda m: str(int(m[0]) * 2), "a1 ٣"), re.sub("a", lambda m: None, "bab")
#=> ('a2 6', 'bb')
re.sub("a", lambda m: 1, "a")
#=> raises TypeError
re.sub("x*", "-", "abxd"), re.findall(r"|a", "a😀"), re.split(r"\b", "é a"), re.findall(r"\B", "😀😀")
#=> ('-a-b--d-', ['', 'a', '', ''], ['', 'é', ' ', 'a', ''], ['', '', ''])
re.search("a$", "a\n"), re.search(r"a\Z", "a\n"), re.findall("(?m)^.", "a\rb\nc"), re.findall(".", "\r\u2028\n")
#=> (<re.Match object; span=(0, 1), match='a'>, None, ['a', 'c'], ['\r', '\u2028'])
re.findall(r"\s", "\x1c\x85\ufeff"), re.findall(r"(?a)\w+", "café"), re.findall(r"[^\W\d_]+", "é1_b")
#=> (['\x1c', '\x85'], ['caf'], ['é', 'b'])
re.findall("(?i)[a-z]", "İıſ\u212a"), re.findall("(?ai)k", "K\u212a"), re.findall("a(?i:b)c", "aBc ABc"), re.match(r"(?i)(é)\1", "éÉ")
#=> (['İ', 'ı', 'ſ', 'K'], ['K'], ['aBc'], <re.Match object; span=(0, 2), match='éÉ'>)
re.fullmatch("a|ab", "ab"), re.compile("^b").search("ab", 1), re.compile("(?<=a)b$").search("😀abc", 2, 3)
#=> (<re.Match object; span=(0, 2), match='ab'>, None, <re.Match object; span=(2, 3), match='b'>)
re.compile(r"""(?x) \d+  # digits""" "\n" r"[ ] \# ").findall("12 # 3#")
#=> ['12 #']
# Where JavaScript's rules differ.
re.match("(?:(a)|b)*", "ab").groups(), re.match("(a*)*", "aa").groups(), re.match("(a*)?", "b").groups(), re.match(r"(a)?\1b", "b")
#=> (('a',), ('',), ('',), None)
re.match("(?:|a)*", "aa"), re.search("(?<=(.){2})c", "abc")[1], re.match("(?:(a)|(b))+", "ba").lastindex
#=> (<re.Match object; span=(0, 0), match=''>, 'b', 1)
re.match("a++a", "aaa"), re.match("(?>a|ab)c", "abc"), re.findall(r"(<)?\w(?(1)>|$)", "<a> <b c")
#=> (None, None, ['<', ''])
len(re.match(r"(?:(a)|b)*", "ab" * 100_000)[0])
#=> 200000
m = re.search(r"(?P<x>😀)(?P<y>b)?(c)", "😀a😀c")
m, m.span("x"), m.start(2), m.end(), m.group(0, "x", 2), m.groups("-"), m.groupdict(), m.lastindex, m.lastgroup, m.regs, m.endpos, m.expand(r"\3\2")
#=> (<re.Match object; span=(2, 4), match='😀c'>, (2, 3), -1, 4, ('😀c', '😀', None), ('😀', '-', 'c'), {'x': '😀', 'y': None}, 3, None, ((2, 4), (2, 3), (-1, -1), (3, 4)), 4, 'c')
[m.lastgroup for m in re.finditer(r"(?P<number>\d+(\.\d+)?)|(?P<name>\w+)", "1.5 x")]
#=> ['number', 'name']
re.match("a", "a").group(1)
#=> raises IndexError: no such group
list(re.match("a", "a"))
#=> raises TypeError: 're.Match' object is not iterable
p = re.compile("(?P<a>x)(y)", re.I | re.A)
p, p.pattern, p.flags, p.groups, p.groupindex, re.compile(p) is p, p == re.compile(p.pattern, 258), isinstance(p, re.Pattern), re.Match[str]
#=> (re.compile('(?P<a>x)(y)', re.IGNORECASE|re.ASCII), '(?P<a>x)(y)', 258, 2, mappingproxy({'a': 1}), True, True, True, re.Match[str])
re.compile(re.compile("a"), re.I)
#=> raises ValueError: cannot process flags argument with a compiled pattern
re.I | re.M, ~re.I, re.I & re.M, f"{re.S}", re.X.name, re.I + 1, re.I in re.I | re.M, re.I is re.IGNORECASE, bool(re.NOFLAG)
#=> (re.IGNORECASE|re.MULTILINE, re.ASCII|re.LOCALE|re.UNICODE|re.MULTILINE|re.DOTALL|re.VERBOSE|re.DEBUG|0x1, re.NOFLAG, 're.DOTALL', 'VERBOSE', 3, True, True, False)
re.findall(rb"\w+", b"ab \xe9c"), re.sub(b"(a)", rb"\1\1", b"ab"), re.escape(b"a.b")
#=> ([b'ab', b'c'], b'aab', b'a\\.b')
re.search("a", b"a")
#=> raises TypeError: cannot use a string pattern on a bytes-like object
re.search("a", None)
#=> raises TypeError: expected string or bytes-like object, got 'NoneType'
re.escape("".join(map(chr, range(9, 128))) + "é")
#=> '\\\t\\\n\\\x0b\\\x0c\\\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\\ !"\\#\\$%\\&\'\\(\\)\\*\\+,\\-\\./0123456789:;<=>\\?@ABCDEFGHIJKLMNOPQRSTUVWXYZ\\[\\\\\\]\\^_`abcdefghijklmnopqrstuvwxyz\\{\\|\\}\\~\x7fé'
re.compile("😀(a")
#=> raises PatternError: missing ), unterminated subpattern at position 1
re.compile("a\n[z-a]")
#=> raises PatternError: bad character range z-a at position 3 (line 2, column 2)
re.compile("(?<=a+)b")
#=> raises PatternError: look-behind requires fixed-width pattern
re.compile("a(?i)")
#=> raises PatternError: global flags not at the start of the expression at position 1
re.sub("a", r"\2", "a")
#=> raises PatternError: invalid group reference 2 at position 1
try:
    re.compile("a**")
except re.error as error:
    caught = error
caught, caught.msg, caught.pattern, caught.pos, caught.lineno, caught.colno, type(caught)
#=> (PatternError('multiple repeat at position 2'), 'multiple repeat', 'a**', 2, 1, 3, <class 're.PatternError'>)
list(re.I | re.A), len(re.I | re.M)
#=> ([re.ASCII, re.IGNORECASE], 2)
re.findall(r"\b(?:é|[a-z]+)\b", "é éa a1 b"), re.findall(r"\b[A-z]\b", "a^b ^"), re.findall(r"\ba?\b", "a b")
#=> (['é', 'b'], ['a', '^', 'b'], ['a', '', '', ''])
# Too large for one RegExp.
len(re.match("a" * 40_000, "a" * 40_000)[0]), re.findall("|".join(rf"\bw{n}\b" for n in range(1000)), "w1 €w22 w3é")
#=> (40000, ['w1', 'w22'])
