import { define, instancesOf } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { UserFunction } from '../../python/model/function.js';
import { NotImplemented, PyObject, PyType } from '../../python/model/object.js';
import { typeName } from '../../python/model/types.js';
import { setAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { attempt, eq, ge, gt, le, lt, ne } from '../../python/protocols/compare.js';
import { isTrue } from '../../python/protocols/truth.js';

/** In the order in which they are preferred as the one that the others are derived from. */
const ORDERINGS = [
  { name: '__lt__', isLess: true, isStrict: true },
  { name: '__le__', isLess: true, isStrict: false },
  { name: '__gt__', isLess: false, isStrict: true },
  { name: '__ge__', isLess: false, isStrict: false },
] as const;

type Ordering = (typeof ORDERINGS)[number];

function derive(wanted: Ordering, root: Ordering): UserFunction {
  const isOpposite = wanted.isLess !== root.isLess;
  return new UserFunction(wanted.name, 'self, other', (self, other) => {
    const answer = attempt(self, root.name, other);
    if (answer === NotImplemented) return answer;
    // Negating `<` gives `>=`: the direction turns, and so does the strictness.
    const holds = isTrue(answer) !== isOpposite;
    const isStrict = root.isStrict !== isOpposite;
    if (isStrict === wanted.isStrict) return holds;
    return isStrict ? holds || eq(self, other) : holds && ne(self, other);
  });
}

export function totalOrdering(cls: unknown): PyType {
  if (!(cls instanceof PyType)) throw typeError(`total_ordering() argument must be a class, not ${typeName(cls)}`);
  const root = ORDERINGS.find(({ name }) => cls.overrides(name));
  if (!root) throw valueError('must define at least one ordering operation: < > <= >=');
  for (const wanted of ORDERINGS) if (!cls.overrides(wanted.name)) setAttribute(cls, wanted.name, derive(wanted, root));
  return cls;
}

const keyType = new PyType('KeyWrapper');

/** What `cmp_to_key` gives has no `item` yet. Calling it gives one that has. */
export class SortKey extends PyObject {
  constructor(
    readonly compare: unknown,
    readonly item?: unknown,
  ) {
    super();
  }

  get type(): PyType {
    return keyType;
  }
}

function comparing(operator: (sign: unknown, zero: number) => unknown) {
  return (self: SortKey, other: unknown) => {
    if (!(other instanceof SortKey)) throw typeError('other argument must be K instance');
    return operator(call(self.compare, [self.item, other.item]), 0);
  };
}

define(keyType, instancesOf(SortKey))
  .constants({ __module__: 'functools', __hash__: null })
  .getters({ obj: (self) => self.item })
  .methods({
    '__call__(obj)': (self, item) => new SortKey(self.compare, item),
    '__eq__(value, /)': comparing(eq),
    '__ne__(value, /)': comparing(ne),
    '__lt__(value, /)': comparing(lt),
    '__le__(value, /)': comparing(le),
    '__gt__(value, /)': comparing(gt),
    '__ge__(value, /)': comparing(ge),
  });
