const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };

/** The chain of names, calls and subscripts that some code ends with, such as `user.posts[0].author`. */
export function chainEnding(code: string): string | undefined {
  const awaited: string[] = [];
  let start = code.length;
  for (; start > 0; start--) {
    const character = code.charAt(start - 1);
    const opener = OPENERS[character];
    if (opener) awaited.push(opener);
    else if (character === awaited.at(-1)) awaited.pop();
    else if (awaited.length === 0 && !/[\p{ID_Continue}.]/u.test(character)) break;
  }
  return awaited.length === 0 && start < code.length ? code.slice(start).replace(/\s+/g, ' ') : undefined;
}

/** The chain that some code starts with, up to its first subscript. */
export function chainBeforeBracket(code: string): string | undefined {
  const [head] = /^[^[]+(?=\[)/.exec(code) ?? [];
  return head !== undefined && chainEnding(head) === head ? head : undefined;
}
