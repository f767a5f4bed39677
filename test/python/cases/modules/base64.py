import base64, binascii, hashlib, json
#---
"data:image/svg+xml;base64," + base64.b64encode('<svg xmlns="http://www.w3.org/2000/svg">é</svg>'.encode()).decode()
#=> 'data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciPsOpPC9zdmc+'
"sha384-" + base64.b64encode(hashlib.sha384(b"alert(1)").digest()).decode("ascii")
#=> 'sha384-HT2E9NfWiuQ/w1PRai+hTyqW16NIoCGA/m8VQDUopfAtcz6YQjtsMmQd5uRbVDpW'
base64.urlsafe_b64encode(json.dumps({"after": "???>>>"}).encode()).rstrip(b"=").decode()
#=> 'eyJhZnRlciI6ICI_Pz8-Pj4ifQ'
part = "eyJuYW1lIjoiQWRhPz8_In0"
json.loads(base64.urlsafe_b64decode(part + "=" * (-len(part) % 4))), base64.urlsafe_b64decode(part + "===")
#=> ({'name': 'Ada???'}, b'{"name":"Ada???"}')
base64.b64decode("dGVh").decode(), base64.standard_b64decode(b"dG Vh\n"), base64.standard_b64encode(b"")
#=> ('tea', b'tea', b'')
base64.b64encode(b"\xfb\xff", altchars=b".,"), base64.b64decode(".,8=", ".,")
#=> (b'.,8=', b'\xfb\xff')
base64.b32encode(b"secret").decode(), base64.b32decode("onswg4tfoq======", casefold=True), base64.b32decode("01234567", map01="L")
#=> ('ONSWG4TFOQ======', b'secret', b'r\xf5\xbew\xdf')
base64.b16encode(b"\xab\x01"), base64.b16decode("ab01", casefold=True), binascii.hexlify(b"\xab\x01", "-"), binascii.unhexlify("Ab01")
#=> (b'AB01', b'\xab\x01', b'ab-01', b'\xab\x01')
base64.encodebytes(b"x" * 60), base64.encodebytes(b""), base64.decodebytes(b"eHh4\neA==\n")
#=> (b'eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4\neHh4\n', b'', b'xxxx')
try:
    base64.b64decode("not base64!", validate=True)
except binascii.Error as error:
    caught = error, isinstance(error, ValueError), type(error)
caught
#=> (Error('Only base64 data is allowed'), True, <class 'binascii.Error'>)
base64.b64encode("text")
#=> raises TypeError: a bytes-like object is required, not 'str'
base64.b64decode(None)
#=> raises TypeError: argument should be a bytes-like object or ASCII string, not 'NoneType'
base64.b64decode("é")
#=> raises ValueError: string argument should contain only ASCII characters
base64.b64decode("dGU")
#=> raises Error: Incorrect padding
base64.b16decode("ab01")
#=> raises Error: Non-base16 digit found
base64.decodebytes("eA==")
#=> raises TypeError
base64.b64encode(b"x", b"-")
#=> raises AssertionError
