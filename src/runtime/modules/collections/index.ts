import { functions } from '../../python/model/define.js';
import { chainMapType } from './chain-map.js';
import { counterType } from './counter.js';
import { defaultDictType } from './defaultdict.js';
import { dequeType } from './deque.js';
import { namedtuple } from './namedtuple.js';
import { orderedDictType } from './ordered-dict.js';
import { UserDict } from './user-dict.js';
import { UserList } from './user-list.js';
import { UserString } from './user-string.js';

export const members: Record<string, unknown> = {
  ChainMap: chainMapType,
  Counter: counterType,
  OrderedDict: orderedDictType,
  UserDict,
  UserList,
  UserString,
  defaultdict: defaultDictType,
  deque: dequeType,
  ...functions({ 'namedtuple(typename, field_names, *, rename?, defaults?, module?)': namedtuple }),
};
