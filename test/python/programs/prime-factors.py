from collections import Counter

def factors(n):
    d = 2
    while d * d <= n:
        while n % d == 0:
            yield d
            n //= d
        d += 1
    if n > 1:
        yield n

for n in (360, 97, 600851475143, 2**64):
    print(n, "=", " * ".join(f"{p}^{e}" if e > 1 else str(p) for p, e in Counter(factors(n)).items()))
