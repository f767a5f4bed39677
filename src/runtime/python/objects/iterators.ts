import { define, instancesOf } from '../model/define.js';
import { pythonError, StopIteration } from '../model/exceptions.js';
import { iteratorType, PyIterator } from '../model/iterator.js';

/** A step's item. The end of the iteration raises StopIteration, with what a generator returned. */
export function itemOf(step: IteratorResult<unknown>): unknown {
  if (!step.done) return step.value;
  throw step.value == null ? pythonError(StopIteration) : pythonError(StopIteration, step.value);
}

// An instance of a subclass is its own iterator, not the built-in one within it.
define<unknown>(iteratorType, (value) => value).methods({ '__iter__()': (self) => self });
define(iteratorType, instancesOf(PyIterator)).methods({ '__next__()': (self) => itemOf(self.next()) });
