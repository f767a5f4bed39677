import { takeStep } from '../../python/allowance.js';
import { rangeType } from '../../python/collections/range.js';
import { define, instancesOf } from '../../python/model/define.js';
import { IndexError, pythonError } from '../../python/model/exceptions.js';
import { PyObject, type PyType } from '../../python/model/object.js';
import { Slice } from '../../python/model/slice.js';
import { Tuple } from '../../python/model/tuple.js';
import { call } from '../../python/protocols/call.js';
import { expectInt } from '../../python/protocols/expect.js';
import { getItem } from '../../python/protocols/items.js';
import { toList } from '../../python/protocols/iteration.js';
import { LibraryClass, leaveOut } from '../library-class.js';
import type { Path } from './path.js';

const parentsType = new LibraryClass('pathlib', '_PathParents');

/** `path.parents`. Each is made when it is asked for, as all of them together are the square of the path in size. */
export class Parents extends PyObject {
  constructor(readonly path: Path) {
    super();
  }

  get type(): PyType {
    return parentsType;
  }
}

function parentAt({ path }: Parents, key: unknown): Path {
  const { length } = path.segments;
  const index = Number(expectInt(key));
  if (index < -length || index >= length) throw pythonError(IndexError, key);
  const parent = path.above(((index + length) % length) + 1);
  for (const _segment of parent.segments) takeStep();
  return parent;
}

define(parentsType, instancesOf(Parents)).methods({
  '__len__()': ({ path }) => path.segments.length,
  '__repr__()': ({ path }) => `<${path.type.name}.parents>`,
  '__getitem__(idx)': (self, key) => {
    if (!(key instanceof Slice)) return parentAt(self, key);
    const indexes = getItem(call(rangeType, [self.path.segments.length]), key);
    return new Tuple(toList(indexes).map((index) => parentAt(self, index)));
  },
});
leaveOut(parentsType, 'count index');
