import type { ErrorCode } from './codes.js';
import { excerpt } from './excerpt.js';
import { type Place, positionOf, type Source } from './source.js';
import { thrownAt } from './thrown-at.js';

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
  /** The headers that the cause wants on the response, such as `Retry-After`. */
  declare readonly headers?: Readonly<Record<string, unknown>>;
  /** Whether the cause's message is for visitors. If so it is the `message`, and only the `stack` has the template. */
  declare readonly expose?: boolean;

  /** `places` starts where it went wrong, and goes on with what led there. */
  constructor(code: ErrorCode, reason: string, places: readonly Place[] = [], cause?: unknown) {
    super(describe(code, reason, places, cause), cause === undefined ? undefined : { cause });
    origins.set(this, { reason, places });
    const [place] = places;
    const position = place && positionOf(place);
    this.code = code;
    this.file = place?.source.file;
    this.line = position?.line;
    this.column = position?.column;
    if (typeof cause === 'object' && cause !== null) takeHttpFields(this, cause);
  }
}

export function errorAt(source: Source, offset: number, code: ErrorCode, reason: string): PhmlError {
  return new PhmlError(code, reason, [{ source, offset }]);
}

/** The whole story, which `message` has too unless it is exposed. */
export function descriptionOf(error: PhmlError): string {
  const { reason = error.message, places = [] } = origins.get(error) ?? {};
  return describe(error.code, reason, places, error.cause);
}

function describe(code: ErrorCode, reason: string, [place, ...callers]: readonly Place[], cause: unknown): string {
  if (!place) return reason;
  const message = `${label(place)}: ${reason}\n\n${excerpt(place)}`;
  // Recursion repeats its callers; each is named once.
  const distinct = new Map(callers.map((caller) => [`${caller.offset} ${caller.source.file}`, caller]));
  const chain = [...distinct.values()].slice(0, LONGEST_CHAIN).map((caller) => `  from ${label(caller)}`);
  const thrower = code === 'JAVASCRIPT_EXCEPTION' ? thrownAt(cause) : undefined;
  if (thrower) chain.unshift(`  thrown at ${thrower}`);
  return chain.length > 0 ? `${message}\n\n${chain.join('\n')}` : message;
}

function label(place: Place): string {
  const { line, column } = positionOf(place);
  return `${place.source.file}:${line}:${column}`;
}

/** Express and Koa answer by these, as the package http-errors sets them. */
function takeHttpFields(error: PhmlError, cause: Partial<Record<string, unknown>>): void {
  const { headers, expose } = cause;
  const status = cause.status ?? cause.statusCode;
  if (typeof status === 'number') Object.assign(error, { status });
  if (typeof headers === 'object' && headers !== null) Object.assign(error, { headers });
  if (typeof expose === 'boolean') Object.assign(error, { expose });
  // Koa sends an exposed message to the visitor, who must see no source. V8 fixes the stack's text when it is first read.
  if (expose === true) Object.assign(error, { stack: error.stack, message: String(cause.message ?? '') });
}
