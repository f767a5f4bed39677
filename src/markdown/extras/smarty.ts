import type { MarkdownIt } from 'markdown-it';

export function install(parser: MarkdownIt): void {
  parser.set({ typographer: true });
}
