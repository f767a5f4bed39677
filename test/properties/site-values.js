// The Python in a generated site. Each piece is its `source`, and a `run(scope)` that gives what it should evaluate to.

const ITEMS = ['x', '<y>', ' '];

function* generator(length, fails) {
  yield* ITEMS.slice(0, length);
  if (fails) throw new Error('the source failed');
}

/** Fresh for each render. `count()` makes it show if anything is evaluated twice, never, or out of order. */
export function siteLocals() {
  let calls = 0;
  return {
    a: 'A&',
    b: '"B"',
    c: 'C',
    // Two of these take the output past the size at which it is spilled.
    long: 'é<'.padEnd(20_000, '.'),
    count: () => ++calls,
    later: async (value) => value,
    first: (length) => ITEMS.slice(0, length),
    generator,
    async *feed(length, fails) {
      yield* generator(length, fails);
    },
  };
}

export function siteValues({ pick, upTo }) {
  const name = (source) => ({ source, run: (scope) => scope[source] });
  const constant = (source, value) => ({ source, run: () => value });
  const maybeAwaited = (code) => (upTo(3) === 3 ? { ...code, source: `(await later(${code.source}))` } : code);

  const string = () =>
    maybeAwaited(
      pick([
        ...['a', 'b', 'c', 'long'].map(name),
        constant("''", ''),
        constant("' '", ' '),
        { source: 'str(count())', run: (scope) => `${scope.count()}` },
        { source: "f'{a}-{b}'", run: ({ a, b }) => `${a}-${b}` },
        { source: "''.join([b for _ in range(2)])", run: ({ b }) => b + b },
      ]),
    );

  const condition = () =>
    maybeAwaited(
      pick([
        constant('True', true),
        constant('first(0)', false),
        { source: "a == 'x'", run: ({ a }) => a === 'x' },
        { source: 'count() % 2', run: (scope) => scope.count() % 2 === 1 },
      ]),
    );

  /** `items` are the variables of each turn. A loop that `fails` does so after the last. */
  function loop(mayFail) {
    const [target, length] = [pick(['a', 'b']), upTo(3)];
    const items = ITEMS.slice(0, length).map((item) => ({ [target]: item }));
    const over = (iterable, more) => ({ source: `${target} in ${iterable}`, items, ...more });
    return pick([
      over(`first(${length})`),
      over(`tuple(first(${length}))`),
      over(`await later(first(${length}))`),
      over(`generator(${length})`),
      over(`(item for item in first(${length}))`),
      over(`feed(${length})`),
      over('None', { items: [] }),
      {
        source: `c, ${target} in enumerate(first(${length}), 1)`,
        items: items.map((item, index) => ({ ...item, c: `${index + 1}` })),
      },
      ...(mayFail ? ['generator', 'feed'].map((source) => over(`${source}(${length}, True)`, { fails: true })) : []),
    ]);
  }

  return { string, condition, loop };
}
