import { StatisticsError } from './error.js';
import { meanFunctions } from './means.js';
import { rankFunctions } from './ranks.js';
import { relationFunctions } from './relations.js';
import { spreadFunctions } from './spread.js';

export const members: Record<string, unknown> = {
  StatisticsError,
  ...meanFunctions,
  ...rankFunctions,
  ...relationFunctions,
  ...spreadFunctions,
};
