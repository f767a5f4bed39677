import type { MarkdownIt, StateCore } from 'markdown-it';

const BOX = /^\[([ xX])\](?=\s)/;

export function install(parser: MarkdownIt): void {
  parser.core.ruler.after('inline', 'tasklist', markTasks);
  parser.renderer.rules.task_box = (tokens, index) =>
    `<input type="checkbox" disabled${tokens[index]?.meta?.isDone ? ' checked' : ''}>`;
}

function markTasks({ tokens, Token }: StateCore): void {
  for (const [index, item] of tokens.entries()) {
    if (item.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open') continue;
    const inline = tokens[index + 2];
    const [box, mark] = BOX.exec(inline?.content ?? '') ?? [];
    const first = inline?.children?.[0];
    // `[x]` may also be a link.
    if (!box || first?.type !== 'text' || !first.content.startsWith(box)) continue;
    first.content = first.content.slice(box.length);
    inline?.children?.unshift(Object.assign(new Token('task_box', 'input', 0), { meta: { isDone: mark !== ' ' } }));
    item.attrJoin('class', 'task-list-item');
  }
}
