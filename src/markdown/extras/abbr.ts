import type { MarkdownIt } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';

export function install(parser: MarkdownIt): void {
  parser.use(abbreviations);
}
