import math

def sieve(limit: int) -> list[int]:
    flags = [True] * (limit + 1)
    flags[:2] = [False, False]
    for p in range(2, math.isqrt(limit) + 1):
        if flags[p]:
            flags[p * p::p] = [False] * len(range(p * p, limit + 1, p))
    return [n for n, is_prime in enumerate(flags) if is_prime]

primes = sieve(2000)
print(len(primes), primes[-5:], sum(primes))
print([(a, b) for a, b in zip(primes, primes[1:]) if b - a == 2][:6])
print(round(2000 / math.log(2000), 3))
