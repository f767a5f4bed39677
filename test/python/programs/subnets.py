def parse(ip):
    parts = ip.split(".")
    if len(parts) != 4 or not all(p.isdecimal() and 0 <= int(p) <= 255 for p in parts):
        raise ValueError("bad address: {!r}".format(ip))
    return sum(int(p) << shift for p, shift in zip(parts, range(24, -1, -8)))

def show(n):
    return ".".join(str(n >> s & 255) for s in (24, 16, 8, 0))

for cidr in ("192.168.10.77/26", "10.1.2.3/8", "1.2.3/4"):
    ip, bits = cidr.rsplit("/", 1)
    mask = ~0 << 32 - int(bits) & 0xFFFF_FFFF
    try:
        print(show(parse(ip) & mask), show(parse(ip) | ~mask), mask.bit_count())
    except ValueError as e:
        print(e)
