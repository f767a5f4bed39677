import type { PyType } from '../../../python/model/object.js';
import * as basics from './basics.js';
import * as mappings from './mappings.js';
import { MutableSequence, Sequence } from './sequences.js';
import { AbstractSet, MutableSet } from './sets.js';

export const members: Record<string, PyType> = {
  ...basics,
  ...mappings,
  Sequence,
  MutableSequence,
  Set: AbstractSet,
  MutableSet,
};
