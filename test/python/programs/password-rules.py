import string

RULES = {
    "length": lambda p: len(p) >= 8,
    "upper": lambda p: any(map(str.isupper, p)),
    "digit": lambda p: not set(p).isdisjoint(string.digits),
    "symbol": lambda p: bool(set(p) & set(string.punctuation)),
    "repeat": lambda p: all(a != b or b != c for a, b, c in zip(p, p[1:], p[2:])),
}
for password in ("short", "Looong enough1", "Str0ng!pass"):
    failed = [name for name, ok in RULES.items() if not ok(password)]
    print(f"{password!r:<18}{'★' * (5 - len(failed)):☆<5}", ", ".join(failed) or "ok")
