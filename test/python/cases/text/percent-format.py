"%s, %r, %a, %%" % ("é", "é", "é")
#=> "é, 'é', '\\xe9', %"

"%s" % [1, 2], "%s" % ((1, 2),), "%s" % None, "%s" % {"a": 1}, "none" % (), "none" % {"a": 1}
#=> ('[1, 2]', '(1, 2)', 'None', "{'a': 1}", 'none', 'none')

"%(name)s is %(age)03d, %((x))s" % {"name": "Ada", "age": 36, "(x)": 1}
#=> 'Ada is 036, 1'

"%5s|%-5s|%.2s|%05s" % ("😀", "😀", "😀😁😂", "a")
#=> '    😀|😀    |😀😁|    a'

"%d %i %d %d" % (3.9, -3.9, True, 2**70)
#=> '3 -3 1 1180591620717411303424'

"%+d|% d|%05d|%-05d|%.3d|%7.3d|%ld" % (1, 1, -42, 42, 7, -7, 1)
#=> '+1| 1|-0042|42   |007|   -007|1'

"%x %X %#x %#X %#o %#08x %#.4x" % (255, 255, -255, 255, 8, 255, 255)
#=> 'ff FF -0xff 0XFF 0o10 0x0000ff 0x00ff'

"%f %.0f %.2f %#.0f %e %G %g %08.2f" % (1, 2.5, 2.675, 3, 12345.678, 1e-10, 100000000, -1.5)
#=> '1.000000 2 2.67 3. 1.234568e+04 1E-10 1e+08 -0001.50'

"%f %F %05f" % (float("inf"), float("nan"), float("-inf"))
#=> 'inf NAN -0inf'

"%*d|%*d|%.*f" % (4, 1, -4, 1, 1, 0.25)
#=> '   1|1   |0.2'

"%c%c%3c" % (65, "😀", 0x1F600)
#=> 'A😀  😀'

"%s %s" % (1,)
#=> raises TypeError: not enough arguments for format string

"%s" % (1, 2)
#=> raises TypeError: not all arguments converted during string formatting

"%d" % "1"
#=> raises TypeError: %d format: a real number is required, not str

"%x" % 1.0
#=> raises TypeError: %x format: an integer is required, not float

"%f" % "1"
#=> raises TypeError: must be real number, not str

"%f" % 10**400
#=> raises OverflowError: int too large to convert to float

"%c" % "ab"
#=> raises TypeError: %c requires an int or a unicode character, not a string of length 2

"%(a)s" % (1,)
#=> raises TypeError: format requires a mapping

"%(a)s" % {}
#=> raises KeyError: 'a'

"%(a" % {}
#=> raises ValueError: incomplete format key

"100%" % ()
#=> raises ValueError: incomplete format

"😀 %y" % 1
#=> raises ValueError: unsupported format character 'y' (0x79) at index 3

"%*d" % ("1", 1)
#=> raises TypeError: * wants int

b"%s %b %d %r %c%c %5.1f" % (b"a", b"\xff", 1, "é", 65, b"B", 2.25), b"%(k)s" % {b"k": b"v"}
#=> (b"a \xff 1 '\\xe9' AB   2.2", b'v')

b"%s" % "text"
#=> raises TypeError: %b requires a bytes-like object, or an object that implements __bytes__, not 'str'
