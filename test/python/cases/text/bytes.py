bytes(), bytes(2), bytes([65, 255]), bytes(range(3)), bytes("é", "utf-8"), bytes(b"a")
#=> (b'', b'\x00\x00', b'A\xff', b'\x00\x01\x02', b'\xc3\xa9', b'a')

class Packet:
    def __bytes__(self): return b"packet"
bytes(Packet())
#=> b'packet'

bytes("a")
#=> raises TypeError: string argument without an encoding

bytes([256])
#=> raises ValueError: bytes must be in range(0, 256)

bytes(-1)
#=> raises ValueError: negative count

bytes(1.5)
#=> raises TypeError: cannot convert 'float' object to bytes

b"it's", b"'\"\\\t\n\0\x7f\xe9"
#=> (b"it's", b'\'"\\\t\n\x00\x7f\xe9')

len(b"abc"), b"abc"[-1], b"abcd"[1:3], b"abcd"[::-2], list(b"ab"), bool(b"")
#=> (3, 99, b'bc', b'db', [97, 98], False)

b"abc"[3]
#=> raises IndexError: index out of range

b"a" == b"a", b"a" < b"ab", b"a\0" > b"a", b"\xff" > b"a", {b"k": 1}[b"k"], len({b"a", bytes([97]), "a"})
#=> (True, True, True, True, 1, 2)

b"a" + b"b", b"ab" * 2, 2 * b"a", 97 in b"abc", b"bc" in b"abc", b"ac" in b"abc"
#=> (b'ab', b'abab', b'aa', True, True, False)

b"a" + "b"
#=> raises TypeError: can't concat str to bytes

"a" in b"abc"
#=> raises TypeError: a bytes-like object is required, not 'str'

b"abcb".find(b"b"), b"abcb".rindex(98), b"abcb".count(b"b", 2), b"abc".startswith((b"x", b"a")), b"abc".endswith(b"c")
#=> (1, 3, 1, True, True)

b"abc".startswith("a")
#=> raises TypeError: startswith first arg must be bytes or a tuple of bytes, not str

b"a\x1cb\xa0c d".split(), b"a,b".rsplit(b",", 1), b"a\x0bb\r\nc".splitlines(), b"a=b".partition(b"="), b"-".join([b"a", b"b"])
#=> ([b'a\x1cb\xa0c', b'd'], [b'a', b'b'], [b'a\x0bb', b'c'], (b'a', b'=', b'b'), b'a-b')

b"-".join(["a"])
#=> raises TypeError: sequence item 0: expected a bytes-like object, str found

b" a\x85 ".strip(), b"xax".lstrip(b"x"), b"aa".replace(b"a", b"\xff", 1), b"ab".removeprefix(b"a")
#=> (b'a\x85', b'ax', b'\xffa', b'b')

b"a".center(3, b"*"), b"-1".zfill(4), b"a\tb".expandtabs(2)
#=> (b'*a*', b'-001', b'a b')

b"a\xe9b".upper(), b"A\xc9".lower(), b"ab\xe9cd".title(), b"aB CD".capitalize(), b"aB\xe9".swapcase()
#=> (b'A\xe9B', b'a\xc9', b'Ab\xe9Cd', b'Ab cd', b'Ab\xe9')

b"\xe9".isalpha(), b"\xb2".isdigit(), b"\x1c".isspace(), b"a\xc9".islower(), b"Ab".istitle(), b"\x80".isascii()
#=> (False, False, False, True, True, False)

b"abc".translate(bytes.maketrans(b"ab", b"xy"), b"c"), b"abc".translate(None, delete=b"b")
#=> (b'xy', b'ac')

b"\x01\xab\xff".hex(), b"\x01\xab\xff".hex(":"), b"\x01\xab\xff".hex("-", 2), b"\x01\xab\xff".hex("-", -2), bytes.fromhex(" 01 aBff")
#=> ('01abff', '01:ab:ff', '01-abff', '01ab-ff', b'\x01\xab\xff')

bytes.fromhex("0g")
#=> raises ValueError: non-hexadecimal number found in fromhex() arg at position 1

bytes.fromhex("abc")
#=> raises ValueError: fromhex() arg must contain an even number of hexadecimal digits
