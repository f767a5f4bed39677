// What phml has in place of the constructs of other template languages.

export const CONDITION = 'put @if="condition", @elif or @else on an element, or on <Template>';
export const LOOP = 'put @for="item in items" on an element, or write <For :each="item in items">';
export const INCLUDE = 'put the file in the components directory and use its tag, as <UserCard /> for user-card.phml';
export const CODE = 'put Python in a <python> block, and output a value with {{ value }}';
export const COMMENT = 'write <!-- a comment -->, or a # comment in <python> to keep it out of the page';
export const NUMBERING = 'To number the items of a loop, write "index, item in enumerate(items)"';

const LAYOUT = 'a layout.phml wraps each page in its directory, which it takes with <Slot /> and <Slot name="x" />';

const BY_KEYWORD: readonly (readonly [RegExp, string])[] = [
  [/^(?:if|elif|elsif|else|elseif|unless|show|when|switch|case)$/, CONDITION],
  [/^(?:for|each|foreach|empty|loop)$/, LOOP],
  [/^(?:include|render|partial|macro|call|component)$/, INCLUDE],
  [/^(?:extends|block|layout|yield|outlet|children)$/, LAYOUT],
  [/^(?:set|assign|with|import|from|load|do|capture|filter)$/, CODE],
  [/^(?:raw|verbatim)$/, 'put @raw on an element'],
  [/^(?:autoescape|html)$/, 'values are always escaped, unless you write {{ safe(html) }}'],
  [/^comment$/, COMMENT],
  [/^fragment$/, 'write <>…</> or <Template>'],
];

/** For a word such as `if`, `endfor` or `Include`. */
export function constructFor(keyword: string): string | undefined {
  const word = keyword.toLowerCase().replace(/^end/, '');
  return BY_KEYWORD.find(([pattern]) => pattern.test(word))?.[1];
}
