def to_rgb(code):
    code = code.lstrip("#")
    if len(code) == 3:
        code = "".join(c * 2 for c in code)
    return tuple(bytes.fromhex(code))

def luminance(rgb):
    r, g, b = (c / 12.92 if c <= 0.03928 else ((c + 0.055) / 1.055) ** 2.4 for c in (v / 255 for v in rgb))
    return 0.2126 * r + 0.7152 * g + 0.0722 * b

a, b = to_rgb("#f80"), to_rgb("#1e3a5f")
for t in (0, 0.25, 0.5, 1):
    mixed = [round(x + (y - x) * t) for x, y in zip(a, b)]
    print("#{:02x}{:02x}{:02x}".format(*mixed), f"{1.05 / (luminance(mixed) + 0.05):.4f}")
