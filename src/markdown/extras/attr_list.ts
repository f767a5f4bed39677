import type { MarkdownIt } from 'markdown-it';
import attributes from 'markdown-it-attrs';

/** Never for users: even a class would let them dress their text as a part of the site. */
export function install(parser: MarkdownIt, _config: object, isTrusted: boolean): void {
  if (!isTrusted) return;
  attributes(parser, {
    fenceAttrsOnPre: false,
    errorHandler: (error) => {
      throw error;
    },
  });
}
