["é😀".encode(name) for name in ["UTF8", "utf-8-sig", "utf-16", "utf-16le", "UTF_16_BE"]], "é".encode("ISO-8859-1")
#=> ([b'\xc3\xa9\xf0\x9f\x98\x80', b'\xef\xbb\xbf\xc3\xa9\xf0\x9f\x98\x80', b'\xff\xfe\xe9\x00=\xd8\x00\xde', b'\xe9\x00=\xd8\x00\xde', b'\x00\xe9\xd8=\xde\x00'], b'\xe9')

["é😀".encode(name).decode(name) for name in ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]]
#=> ['é😀', 'é😀', 'é😀', 'é😀', 'é😀']

b"\xef\xbb\xbfa".decode(), b"\xfe\xff\0a".decode("utf-16"), b"\x80\xff".decode("latin-1"), b"\xef\xbf\xbd".decode()
#=> ('\ufeffa', 'a', '\x80ÿ', '�')

["aé€😀".encode("ascii", errors) for errors in ["ignore", "replace", "backslashreplace", "xmlcharrefreplace"]]
#=> [b'a', b'a???', b'a\\xe9\\u20ac\\U0001f600', b'a&#233;&#8364;&#128512;']

[b"a\xe2\x82b\xc0\xed\xa0\x80\xf0\x9f".decode(errors=errors) for errors in ["ignore", "replace", "backslashreplace"]]
#=> ['ab', 'a�b�����', 'a\\xe2\\x82b\\xc0\\xed\\xa0\\x80\\xf0\\x9f']

b"a\0\0\xd8b\0\0\xdcc".decode("utf-16-le", "replace"), b"a\xe9".decode("ascii", "replace")
#=> ('a�b��', 'a�')

"😀 é".encode("ascii")
#=> raises UnicodeEncodeError: 'ascii' codec can't encode character '\U0001f600' in position 0: ordinal not in range(128)

"a€€".encode("latin-1")
#=> raises UnicodeEncodeError: 'latin-1' codec can't encode characters in position 1-2: ordinal not in range(256)

"\ud800".encode()
#=> raises UnicodeEncodeError: 'utf-8' codec can't encode character '\ud800' in position 0: surrogates not allowed

b"a\xff".decode()
#=> raises UnicodeDecodeError: 'utf-8' codec can't decode byte 0xff in position 1: invalid start byte

b"\xe2\x82".decode()
#=> raises UnicodeDecodeError: 'utf-8' codec can't decode bytes in position 0-1: unexpected end of data

b"\xe2(".decode()
#=> raises UnicodeDecodeError: 'utf-8' codec can't decode byte 0xe2 in position 0: invalid continuation byte

b"\xe9".decode("ascii")
#=> raises UnicodeDecodeError: 'ascii' codec can't decode byte 0xe9 in position 0: ordinal not in range(128)

b"\xff\xfea".decode("utf-16")
#=> raises UnicodeDecodeError: 'utf-16-le' codec can't decode byte 0x61 in position 2: truncated data

try:
    "😀é€a".encode("latin-1")
except UnicodeError as caught:
    error = caught
error.encoding, error.object, error.start, error.end, error.reason
#=> ('latin-1', '😀é€a', 0, 1, 'ordinal not in range(256)')

"a".encode("nonsense")
#=> raises LookupError: unknown encoding: nonsense

"é".encode("ascii", "nonsense")
#=> raises LookupError: unknown error handler name 'nonsense'
