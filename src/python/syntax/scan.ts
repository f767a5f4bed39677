/** Just enough of Python's lexical rules to find where code ends, before anything is parsed. */

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** CPython's own limit. It also keeps a scan of a long run of unclosed brackets short. */
const DEEPEST = 200;

export type Scan = { readonly end: number } | { readonly end: undefined; readonly at: number; readonly fault: string };

/** Finds the first `terminator` that stands outside strings and brackets. An empty one is the end of the text. */
export function scanCode(text: string, start: number, terminator: string, onLine?: (offset: number) => void): Scan {
  const open: number[] = [];
  const endsAt = (index: number) => open.length === 0 && terminator !== '' && text.startsWith(terminator, index);
  const failure = (at: number, fault: string): Scan => ({ end: undefined, at, fault });

  for (let index = start; index < text.length; index++) {
    if (endsAt(index)) return { end: index };
    const character = text.charAt(index);
    if (character === '"' || character === "'") {
      const end = endOfString(text, index);
      if (end === undefined) return failure(index, 'this string is never closed');
      index = end - 1;
    } else if (character === '#') {
      while (index + 1 < text.length && text[index + 1] !== '\n' && !endsAt(index + 1)) index++;
    } else if (character === '\\') index++;
    else if (character === '\n' && open.length === 0) onLine?.(index + 1);
    else if (character in CLOSERS) {
      if (open.push(index) > DEEPEST) return failure(index, `brackets nest past the limit of ${DEEPEST}`);
    } else if (')]}'.includes(character)) {
      const opener = open.pop();
      if (opener === undefined) return failure(index, `unmatched '${character}'`);
      if (CLOSERS[text.charAt(opener)] !== character) return failure(opener, `'${text[opener]}' was never closed`);
    }
  }

  const opener = open.pop();
  if (opener !== undefined) return failure(opener, `'${text[opener]}' was never closed`);
  return terminator === '' ? { end: text.length } : failure(start, `expected ${terminator}`);
}

function endOfString(text: string, start: number): number | undefined {
  const quote = text.charAt(start);
  const delimiter = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  for (let index = start + delimiter.length; index < text.length; index++) {
    if (text.startsWith(delimiter, index)) return index + delimiter.length;
    if (text[index] === '\\') index++;
    else if (text[index] === '\n' && delimiter === quote) return undefined;
  }
  return undefined;
}
