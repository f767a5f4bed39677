import type { MarkdownIt } from 'markdown-it';
import definitionLists from 'markdown-it-deflist';

export function install(parser: MarkdownIt): void {
  parser.use(definitionLists);
}
