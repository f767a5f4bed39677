import { errorAt } from '../errors/phml-error.js';
import { readBytes, statOf } from './files.js';

export function readSourceBytes(file: string, limit: number): Buffer | undefined {
  checkSourceSize(file, statOf(file)?.size ?? 0, limit);
  return readBytes(file, limit);
}

/** The error has no excerpt, as the point is not to read the text. */
export function checkSourceSize(file: string, size: number, limit: number): void {
  if (size <= limit) return;
  throw errorAt({ file, text: '' }, 0, 'LIMIT_EXCEEDED', `its size, ${size}, is past limits.source (${limit})`);
}
