import type { Source } from '../errors/source.js';
import { textOf } from './html/text.js';
import { toJs } from './python/host/to-js.js';

/** What a `<Markdown>` asks for. Its `extras` and `configs` are plain JavaScript values, not yet checked. */
export interface MarkdownRequest {
  /** What `value` is: the author's Markdown, a user's, or a computed path. */
  readonly origin: 'author' | 'user' | 'path';
  readonly value: string;
  readonly extras: unknown;
  readonly configs: unknown;
}

/** Gives the HTML, or throws a `Failure`. `holder` is the file that holds the tag. */
export type MarkdownService = (request: MarkdownRequest, holder: string) => string;

/** The content of a `<Markdown>` that could not be converted at compile time. */
export function markdownOf(
  { environment: { markdown } }: { readonly environment: { readonly markdown: MarkdownService } },
  { file }: Source,
  origin: MarkdownRequest['origin'],
  value: unknown,
  extras: unknown,
  configs: unknown,
): string {
  return markdown({ origin, value: textOf(value), extras: toJs(extras), configs: toJs(configs) }, file);
}
