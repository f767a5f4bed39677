import collections, itertools, random

Card = collections.namedtuple("Card", "rank suit")
deck = [Card(r, s) for r, s in itertools.product("23456789TJQKA", "♠♥♦♣")]
NAMES = {(2, 1, 1, 1): "pair", (2, 2, 1): "two pair", (3, 1, 1): "trips", (3, 2): "full house"}
rng = random.Random(7)
rng.shuffle(deck)
for hand in itertools.islice(itertools.batched(deck, 5), 5):
    shape = tuple(sorted(collections.Counter(c.rank for c in hand).values(), reverse=True))
    print(" ".join(r + s for r, s in hand), NAMES.get(shape, "high card"))
print(rng.choice(deck), rng.sample(range(50), 3))
