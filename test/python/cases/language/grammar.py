type(1)
type = 3
type
#=> 3

x = r"a\
b"
x
#=> 'a\\\nb'

x = 1 + \
   2
x
#=> 3

if 1:
	x = 1
	if 1:
		x = 2
x
#=> 2

x = 1

y = 2
x + y
#=> 3

é = 1; 变量 = 2; ﬁ = 3; 𝐱 = 4; a·b = 5; ℘ = 6; é̃ = 1
é, 变量, fi, x, a·b, ℘
#=> (1, 2, 3, 4, 5, 6)

def f(ﬁ): return fi
f(ﬁ=1)
#=> 1

0x_ff, 0B1, 0O7, 1_0.0_1e1_0, .5, 5., 1.e2, 00, 0_0, 01.5, 0e0, 1E3, 0xE, 0XE1, 1e999, -1e999, -0, -0.0, -0x10, 0xFFFFFFFFFFFFFFFFF
#=> (255, 1, 7, 100100000000.0, 0.5, 5.0, 100.0, 0, 0, 1.5, 0.0, 1000.0, 14, 225, inf, -inf, 0, -0.0, -16, 295147905179352825855)

9007199254740993, -9007199254740993, 9007199254740992, 1e21, 1e22, 10000000000000000000000.0
#=> (9007199254740993, -9007199254740993, 9007199254740992, 1e+21, 1e+22, 1e+22)

1if 1else 2, 1..real, 1 .real, 1.0.is_integer(), [1for x in "a"]
#=> (1, 1.0, 1, True, [1])

-2 ** 2, 2 ** -1, 2 ** 3 ** 2, not 1 == 2, - - 1, ~-1, 1 < 2 < 3, 1 | 2 ^ 3 & 4 << 1, 1 if 0 else 2 if 0 else 3, not not 1, 1 is not None, 1 not in [], -1 ** 0
#=> (-4, 0.5, 512, True, 1, 0, True, 3, 3, True, True, True, -1)

x = y = z = 1
del (x), [y], z,
try: z
except NameError as error: r = error
r
#=> NameError("name 'z' is not defined")

for x in 1,: pass
for y in 1, 2,: pass
x, y
#=> (1, 2)

def g():
    x = yield 1
    x += yield x; yield [(yield)]
    if x: yield from "a"
it = g()
next(it), it.send(2), it.send(3), it.send(4), next(it)
#=> (1, 2, None, [4], 'a')
