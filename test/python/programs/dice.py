import random

random.seed(2024)
tally = dict.fromkeys(range(2, 13), 0)
for _ in range(500):
    tally[random.randrange(1, 7) + random.randint(1, 6)] += 1
for total, n in tally.items():
    print(f"{total:>2} {'*' * round(n / 5)}")
inside = sum(random.random() ** 2 + random.uniform(0, 1) ** 2 <= 1 for _ in range(1000))
print(4 * inside / 1000, random.choices("abc", weights=[5, 1, 1], k=6), round(random.gauss(0, 1), 9))
