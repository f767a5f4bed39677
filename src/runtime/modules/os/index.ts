import { functions } from '../../python/model/define.js';
import { expectPath, SEPARATORS } from './names.js';

export const members: Record<string, unknown> = {
  ...SEPARATORS,
  linesep: '\n',
  ...functions({ 'fspath(path)': (path) => expectPath(path) }),
};
