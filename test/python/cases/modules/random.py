import random
random.seed(42)
#---

random.random(), random.randint(1, 100), random.randrange(10), random.randrange(100, 0, -7), random.uniform(1, 10), random.choice("abc")
#=> (0.6394267984578837, 4, 4, 79, 3.008896643339405, 'c')

random.getrandbits(0), random.getrandbits(32), random.getrandbits(33), random.getrandbits(100), random.randrange(10**30), random.randint(0, 2**32 - 1)
#=> (0, 2746317213, 478163327, 257086819302815227845767741691, 800402129360547565400942494185, 2342331444)

[random.Random(seed).random() for seed in (0, -5, 2**32, 10**50, 7**8000, True, 2.0, "", "héllo", b"bytes")]
#=> [0.8444218515250481, 0.6229016948897019, 0.11299430095636409, 0.8266205292084633, 0.07404294363740949, 0.13436424411240122, 0.9560342718892494, 0.9602256525641875, 0.013203794245314593, 0.37075677971469856]

items = list(range(12))
random.shuffle(items)
items
#=> [7, 5, 2, 8, 9, 6, 11, 3, 4, 0, 1, 10]

random.sample(range(10), 10), random.sample(range(10**6), 3), random.sample(range(85), 6), random.sample(range(86), 6), random.sample("ab", 4, counts=[3, 2])
#=> ([1, 0, 4, 9, 6, 5, 8, 2, 3, 7], [33326, 31244, 98246], [27, 29, 64, 77, 3, 71], [25, 83, 69, 53, 28, 57], ['b', 'a', 'a', 'b'])

random.choices("abc", k=5), random.choices("abc", [1, 0.5, 8], k=5), random.choices("abc", cum_weights=[5, 6, 7], k=5)
#=> (['b', 'a', 'a', 'a', 'c'], ['c', 'c', 'a', 'c', 'a'], ['a', 'a', 'a', 'a', 'a'])

[round(x, 12) for x in (random.gauss(), random.gauss(5, 2), random.normalvariate(), random.expovariate(2), random.lognormvariate(0, 1), random.triangular(0, 9, 1))]
#=> [-0.144090329578, 4.654192799337, -0.496844473411, 0.666796336404, 16.634193357067, 0.884561752318]

[random.random() for _ in range(1000)][-1]
#=> 0.8554501933059546

state = random.getstate()
first = random.random()
random.setstate(state)
first == random.random(), random.Random().random() != random.Random().random()
#=> (True, True)

class Dice(random.Random):
    def roll(self):
        return self.randint(1, 6)
dice = Dice(7)
[dice.roll() for _ in range(8)]
#=> [3, 2, 4, 6, 1, 1, 5, 1]

random.choice([])
#=> raises IndexError: Cannot choose from an empty sequence

random.randint(5, 1)
#=> raises ValueError: empty range in randint(5, 1)

random.randrange(0)
#=> raises ValueError: empty range for randrange()

random.randrange(1, 5, -1)
#=> raises ValueError: empty range in randrange(1, 5, -1)

random.randrange(1.5)
#=> raises TypeError: 'float' object cannot be interpreted as an integer

random.sample([1], 2)
#=> raises ValueError: Sample larger than population or is negative

random.sample({1, 2}, 1)
#=> raises TypeError: Population must be a sequence.  For dicts or sets, use sorted(d).

random.choices("ab", 2)
#=> raises TypeError: The number of choices must be a keyword argument: k=2

random.choices("ab", [0, 0])
#=> raises ValueError: Total of weights must be greater than zero

random.shuffle((1, 2))
#=> raises TypeError: 'tuple' object does not support item assignment

random.seed([1])
#=> raises TypeError: The only supported seed types are:\nNone, int, float, str, bytes, and bytearray.

random.getrandbits(-1)
#=> raises ValueError
