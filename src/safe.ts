import { check, STRING } from './engine/validate.js';
import { Safe } from './runtime/html/trusted.js';

/** HTML that a template outputs as it is. */
export interface SafeHtml {
  readonly html: string;
  toString(): string;
}

/** Marks HTML as trusted. Never give it text that came from a user. */
export function safe(html: string): SafeHtml {
  check(html, STRING, 'the argument of safe()');
  return new Safe(html);
}
