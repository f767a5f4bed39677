from string import ascii_uppercase, ascii_lowercase, digits

TABLE = ascii_uppercase + ascii_lowercase + digits + "+/"

def encode(data: bytes) -> str:
    bits = "".join(format(b, "08b") for b in data)
    out = "".join(TABLE[int(bits[i:i + 6].ljust(6, "0"), 2)] for i in range(0, len(bits), 6))
    return out + "=" * (-len(out) % 4)

for text in ["M", "Ma", "Man", "naïve ☃"]:
    print(repr(text), ascii(text), encode(text.encode()))
