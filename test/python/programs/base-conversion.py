import string

DIGITS = string.digits + string.ascii_lowercase

def to_base(n, b):
    return (to_base(n // b, b) if n >= b else "") + DIGITS[n % b]

for n in (5, 255, 10**20):
    print(to_base(n, 36), int(to_base(n, 7), 7) == n, hex(n), oct(n), n.bit_length())
print("{0:08b} {0:#06x} {0:o} {0:_b} {0:c}".format(101))
print(bin(-10 & 0xFF), -10 >> 1, ~10, 10 ^ 6)
