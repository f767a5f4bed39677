def size(n):
    for unit in ["B", "KiB", "MiB", "GiB"]:
        if abs(n) < 1024.0:
            return "%3.1f %s" % (n, unit)
        n /= 1024
    return f"{n:g} TiB"

def ordinal(n):
    return str(n) + ("th" if 11 <= n % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(n % 10, "th"))

def clock(seconds):
    minutes, s = divmod(seconds, 60)
    return "{:02.0f}:{:02.0f}:{:05.2f}".format(*divmod(minutes, 60), s)

print(*map(size, (0, 1536, 10**9, 2**52)), sep=", ")
print(*map(ordinal, (1, 12, 23, 111)), clock(3725.456), clock(59))
