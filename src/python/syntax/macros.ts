import { load } from '../../lazy.js';
import type { Snippet } from './snippet.js';

interface Expander {
  expandMacros(snippet: Snippet): Snippet;
}

/** Expands `pysx!( … )`. Code that has none does not load the expander. */
export function withMacrosExpanded(snippet: Snippet): Snippet {
  if (!snippet.text.includes('pysx!')) return snippet;
  return load<Expander>('pysx/index.js', 'what pysx!( ) needs').expandMacros(snippet);
}
