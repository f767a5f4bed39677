import type { WarningCode } from './codes.js';
import type { PhmlError } from './phml-error.js';
import { type Place, positionOf } from './source.js';

/** What is suspicious, but may be meant, and so never stops a render. */
export interface Warning {
  readonly code: WarningCode;
  readonly place: Place;
  readonly reason: string;
  readonly cause?: PhmlError;
}

/** What `onWarning` is given. */
export interface PhmlWarning {
  readonly code: WarningCode;
  /** What is suspicious and what to write instead, without the position. */
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** For `HIDDEN_ERROR`: what the render would have failed with. */
  readonly cause?: PhmlError;
}

export type OnWarning = (warning: PhmlWarning) => void;

export function published({ code, place, reason, cause }: Warning): PhmlWarning {
  return { code, message: reason, file: place.source.file, ...positionOf(place), ...(cause && { cause }) };
}

function warningText({ code, message, file, line, column }: PhmlWarning): string {
  return `${file}:${line}:${column}: warning ${code}: ${message}`;
}

/** A hidden error's message may hold data, and so be new each time. */
const MOST_REMEMBERED = 1000;

/** The default `onWarning`. */
export function writingEachOnce(): OnWarning {
  const written = new Set<string>();
  return (warning) => {
    const text = warningText(warning);
    if (written.has(text)) return;
    if (written.size === MOST_REMEMBERED) written.clear();
    written.add(text);
    console.error(text);
  };
}
