import { unsupported } from '../../failure.js';
import { define, instancesOf } from '../../python/model/define.js';
import { makeFloat } from '../../python/model/numbers.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { expovariate, gauss, lognormvariate, normalvariate, triangular, uniform } from './continuous.js';
import { choice, choices, getrandbits, randint, randrange, sample, shuffle } from './discrete.js';
import { Random, randomType } from './generator.js';

/** In CPython the other methods go through these. */
const SOURCES = ['random', 'getrandbits', 'seed'];

/** Seeded, for a subclass whose `__init__` does not call this one's. */
function fresh(): Random {
  const generator = new Random();
  generator.seed();
  return generator;
}

define(randomType, instancesOf(Random))
  .initialize(fresh, 'x?', (self, seed) => seed == null || self.seed(seed))
  .constants({ __module__: 'random' })
  .classMethods({
    '__init_subclass__()': (cls) => {
      const overridden = SOURCES.find((name) => cls.lookup(name) !== randomType.lookup(name));
      if (overridden) throw unsupported(`a subclass of Random that overrides \`${overridden}\``);
    },
  })
  .methods({
    'seed(a?, version?)': (self, seed, version) => self.seed(seed, version),
    'getstate()': (self) => self.save(),
    'setstate(state)': (self, state) => self.restore(state),
    'random()': (self) => makeFloat(self.twister.fraction()),
    'getrandbits(k, /)': getrandbits,
    'randrange(start, stop?, step?)': randrange,
    'randint(a, b)': randint,
    'choice(seq)': choice,
    'choices(population, weights?, *, cum_weights?, k?)': choices,
    'shuffle(x)': shuffle,
    'sample(population, k, *, counts?)': sample,
    'uniform(a, b)': uniform,
    'triangular(low?, high?, mode?)': triangular,
    'gauss(mu?, sigma?)': gauss,
    'normalvariate(mu?, sigma?)': normalvariate,
    'lognormvariate(mu, sigma)': lognormvariate,
    'expovariate(lambd?)': expovariate,
  });

const shared = fresh();
const methodNames = [...randomType.members.keys()].filter((name) => !name.startsWith('_'));

export const members: Record<string, unknown> = {
  ...Object.fromEntries(methodNames.map((name) => [name, getAttribute(shared, name)])),
  Random: randomType,
};
