import type { ErrorCode } from './codes.js';
import { excerpt } from './excerpt.js';
import { type Place, positionOf, type Source } from './source.js';

const LONGEST_CHAIN = 10;

/** What each error was made from, kept off the error so that logging one does not print whole files. */
export const origins = new WeakMap<PhmlError, { readonly reason: string; readonly places: readonly Place[] }>();

/** Every failure that phml reports: a bad option, a bad template, or an error while rendering. */
export class PhmlError extends Error {
  override readonly name = 'PhmlError';
  readonly code: ErrorCode;
  /** The template at fault. Absent, like `line` and `column`, when no template is. */
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The HTTP status of the cause, so that a helper's 404 stays a 404. */
  declare readonly status?: number;

  /** `places` starts where it went wrong, and goes on with what led there. */
  constructor(code: ErrorCode, reason: string, places: readonly Place[] = [], cause?: unknown) {
    super(describe(reason, places), cause === undefined ? undefined : { cause });
    origins.set(this, { reason, places });
    const [place] = places;
    const position = place && positionOf(place);
    this.code = code;
    this.file = place?.source.file;
    this.line = position?.line;
    this.column = position?.column;
    const status = statusOf(cause);
    if (status !== undefined) this.status = status;
  }
}

export function errorAt(source: Source, offset: number, code: ErrorCode, reason: string): PhmlError {
  return new PhmlError(code, reason, [{ source, offset }]);
}

function describe(reason: string, [place, ...callers]: readonly Place[]): string {
  if (!place) return reason;
  const message = `${label(place)}: ${reason}\n\n${excerpt(place)}`;
  // Recursion repeats its callers; each is named once.
  const distinct = new Map(callers.map((caller) => [`${caller.offset} ${caller.source.file}`, caller]));
  const chain = [...distinct.values()].slice(0, LONGEST_CHAIN).map((caller) => `  from ${label(caller)}`);
  return chain.length > 0 ? `${message}\n\n${chain.join('\n')}` : message;
}

function label(place: Place): string {
  const { line, column } = positionOf(place);
  return `${place.source.file}:${line}:${column}`;
}

function statusOf(cause: unknown): number | undefined {
  if (typeof cause !== 'object' || cause === null) return undefined;
  const status: unknown = Reflect.get(cause, 'status') ?? Reflect.get(cause, 'statusCode');
  return typeof status === 'number' ? status : undefined;
}
