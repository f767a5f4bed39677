/** Just enough of Python's lexical rules to find where code and strings end, before anything is parsed. */

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** CPython's own limit. It also keeps a scan of a long run of unclosed brackets short. */
const DEEPEST = 200;

interface Fault {
  readonly end: undefined;
  readonly at: number;
  readonly fault: string;
  /** How far the scan went. */
  readonly reached: number;
}

type Scan = { readonly end: number } | Fault;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An f-string's `{code!conversion:spec}`, without its braces. `code` includes the `=` of `{x=}`. */
export interface Field extends Span {
  readonly code: Span;
  readonly conversion: string | undefined;
  readonly spec: readonly Part[] | undefined;
}

/** Literal text, with its escapes as written, or a field. */
export type Part = Span | Field;

type PartsScan = { readonly end: number; readonly parts: Part[] } | Fault;

interface Quoting {
  readonly start: number;
  readonly delimiter: string;
  readonly hasFields: boolean;
  readonly isRaw: boolean;
  readonly depth: number;
  /** False where only the end is wanted, before anything has asked whether the heap has room. */
  readonly listsParts: boolean;
}

const failure = (at: number, fault: string, reached = at): Fault => ({ end: undefined, at, fault, reached });

/** Finds the first `terminator` that stands outside strings and brackets. An empty one is the end of the text. */
export function scanCode(text: string, start: number, terminator: string, onLine?: (offset: number) => void): Scan {
  const endsAt = (index: number) => terminator !== '' && text.startsWith(terminator, index);
  const scan = scanUntil(text, start, 0, endsAt, endsAt, onLine);
  return terminator !== '' && scan.end === text.length ? failure(start, `expected ${terminator}`, text.length) : scan;
}

function scanUntil(
  text: string,
  start: number,
  depth: number,
  endsAt: (index: number) => boolean,
  endsInComment?: (index: number) => boolean,
  onLine?: (offset: number) => void,
): Scan {
  const open: number[] = [];
  for (let index = start; index < text.length; index++) {
    if (open.length === 0 && endsAt(index)) return { end: index };
    const character = text.charAt(index);
    if (character === '"' || character === "'") {
      const string = scanString(text, index, depth + open.length, false);
      if (string.end === undefined) return string;
      index = string.end - 1;
    } else if (character === '#') {
      while (index + 1 < text.length && text[index + 1] !== '\n' && !(open.length === 0 && endsInComment?.(index + 1)))
        index++;
    } else if (character === '\\') index++;
    else if (character === '\n' && open.length === 0) onLine?.(index + 1);
    else if (character in CLOSERS) {
      if (depth + open.push(index) > DEEPEST) return tooDeep(index);
    } else if (')]}'.includes(character)) {
      const opener = open.pop();
      if (opener === undefined) return failure(index, `unmatched '${character}'`);
      if (CLOSERS[text.charAt(opener)] === character) continue;
      // The brace that ends `{{ a[0 }}` is not the one at fault.
      if (character === '}' && endsAt(index)) return failure(opener, `'${text[opener]}' was never closed`, index);
      return failure(index, `closing parenthesis '${character}' does not match opening parenthesis '${text[opener]}'`);
    }
  }
  const opener = open.pop();
  return opener === undefined
    ? { end: text.length }
    : failure(opener, `'${text[opener]}' was never closed`, text.length);
}

function tooDeep(index: number): Fault {
  return failure(index, `brackets nest past the limit of ${DEEPEST}`);
}

/** The letters before the quote at `quote`, in lower case, if they are a string's prefix. */
export function prefixOf(text: string, quote: number): string {
  const before = text.slice(Math.max(0, quote - 3), quote);
  return /(?<!\p{XID_Continue})(?:r?[bft]|[bft]?r|u)$/iu.exec(before)?.[0].toLowerCase() ?? '';
}

/** The string whose opening quote is at `quote`. */
export function scanString(text: string, quote: number, depth = 0, listsParts = true): PartsScan {
  const mark = text.charAt(quote);
  const prefix = prefixOf(text, quote);
  const delimiter = text.startsWith(mark.repeat(3), quote) ? mark.repeat(3) : mark;
  const start = quote - prefix.length;
  const quoting = { start, delimiter, hasFields: /[ft]/.test(prefix), isRaw: prefix.includes('r'), depth, listsParts };
  const scan = scanParts(text, quote + delimiter.length, quoting, delimiter);
  return scan.end === undefined ? scan : { ...scan, end: scan.end + delimiter.length };
}

/** Up to `closer`: the delimiter, or the brace that ends a format spec. */
function scanParts(text: string, start: number, quoting: Quoting, closer: string): PartsScan {
  const { delimiter, hasFields, listsParts } = quoting;
  const parts: Part[] = [];
  let from = start;
  let index = start;
  for (; index < text.length; index++) {
    const character = text.charAt(index);
    if (text.startsWith(closer, index)) return { end: index, parts: [...parts, { start: from, end: index }] };
    if (text.startsWith(delimiter, index)) return failure(index, "f-string: expecting '}'");
    if (character === '\n' && delimiter.length === 1) break;
    if (character === '\\') index += escapedLength(text, index + 1, quoting);
    else if (hasFields && (character === '{' || character === '}')) {
      const isDoubled = closer === delimiter && text[index + 1] === character;
      if (isDoubled) index++;
      if (listsParts) parts.push({ start: from, end: index });
      if (!isDoubled) {
        if (character === '}') return failure(index, "f-string: single '}' is not allowed");
        const field = scanField(text, index + 1, { ...quoting, depth: quoting.depth + 1 });
        if (field.end === undefined) return field;
        if (listsParts) parts.push(field);
        index = field.end;
      }
      from = index + 1;
    }
  }
  const kind = `${delimiter.length === 3 ? 'triple-quoted ' : ''}${hasFields ? 'f-' : ''}string`;
  return failure(quoting.start, `unterminated ${kind} literal`, index);
}

/** How much of what follows a backslash it takes with it. It does not escape the brace of a field. */
function escapedLength(text: string, next: number, { hasFields, isRaw }: Quoting): number {
  if (!hasFields) return 1;
  if (text[next] === '{' || text[next] === '}') return 0;
  return (isRaw ? undefined : /^N\{[\w -]*\}/.exec(text.slice(next, next + 100))?.[0].length) ?? 1;
}

function scanField(text: string, start: number, quoting: Quoting): Field | Fault {
  if (quoting.depth > DEEPEST) return tooDeep(start);
  const unclosed = (at: number) => failure(at, "f-string: expecting '}'");
  const endsAt = (index: number) => /^(?:[}:]|!(?!=))/.test(text.slice(index, index + 2));
  const code = scanUntil(text, start, quoting.depth, endsAt);
  if (code.end === undefined) return text.startsWith(quoting.delimiter, code.at) ? unclosed(code.at) : code;

  const [suffix = '', conversion] = /^!(\w*)\s*/.exec(text.slice(code.end, code.end + 100)) ?? [];
  if (conversion === '') return failure(code.end + 1, 'f-string: missing conversion character');
  if (conversion && !/^[sra]$/.test(conversion)) {
    return failure(code.end + 1, `f-string: invalid conversion character '${conversion}': expected 's', 'r', or 'a'`);
  }
  const end = code.end + suffix.length;
  const field = { start, end, code: { start, end: code.end }, conversion, spec: undefined };
  if (text[end] !== ':') return text[end] === '}' ? field : unclosed(end);
  const spec = scanParts(text, end + 1, quoting, '}');
  return spec.end === undefined ? spec : { ...field, end: spec.end, spec: spec.parts };
}
