import { errorAt, type PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { didYouMean } from '../errors/suggest.js';
import type { CompiledView } from '../runtime/compiled.js';
import type { Modules } from '../runtime/imports/modules.js';

/** What stands for the file of a template that was given as text. */
export const STRING_FILE = '<string>';

/** Where an engine gets its code: from the compiler, or from a precompiled module. */
export interface Store {
  has(name: string): boolean;
  /** With `trust`, what has been compiled already is used without a look at any file. */
  file(name: string, trust: boolean): StoredView;
  modules(trust: boolean): Modules;
}

export interface StoredView extends CompiledView {
  fragment(id: string): CompiledView;
}

export function unknownFragment(source: Source, id: string, ids: readonly string[]): PhmlError {
  const known =
    ids.length > 0 ? `Its ids are: ${ids.join(', ')}.${didYouMean(id, ids)}` : 'It has no literal id at all.';
  return errorAt(source, 0, 'INVALID_FRAGMENT', `there is no element with the id "${id}" in this view. ${known}`);
}

export function slotlessLayout(source: Source): PhmlError {
  return errorAt(source, 0, 'INVALID_LAYOUT', 'a layout needs a <Slot /> to hold the page');
}
