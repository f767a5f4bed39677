import { functions } from '../../python/model/define.js';
import { combinatorics } from './combinatorics.js';
import { combining } from './combining.js';
import { endless } from './endless.js';
import { grouping } from './grouping.js';
import { selecting } from './selecting.js';
import { tee } from './tee.js';

const types = [...combinatorics, ...combining, ...endless, ...grouping, ...selecting];

export const members: Record<string, unknown> = {
  ...Object.fromEntries(types.map((type) => [type.name, type])),
  ...functions({ 'tee(iterable, n?, /)': tee }),
};
