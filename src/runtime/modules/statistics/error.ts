import { type PythonError, pythonError, ValueError } from '../../python/model/exceptions.js';
import { LibraryClass } from '../library-class.js';

export const StatisticsError = new LibraryClass('statistics', 'StatisticsError', [ValueError]);

export function statisticsError(...args: unknown[]): PythonError {
  return pythonError(StatisticsError, ...args);
}
