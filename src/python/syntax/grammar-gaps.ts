// Where py-ast's grammar is not Python's, and a line's tokens are enough to tell.
import { COMPOUND } from './indentation.js';
import type { Snippet } from './snippet.js';
import { ASSIGNMENT, isOperand, type Token } from './tokens.js';

/** Refuses what py-ast would let through. */
export function checkLine(tokens: readonly Token[], snippet: Snippet): void {
  const colon = endOfHeader(tokens);
  for (const [index, { text, depth, start, end }] of tokens.entries()) {
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const isInStatement = depth === 0 && index > colon && tokens[0]?.text !== '@';
    if (text === '/' && (before === '(' || before === 'lambda')) {
      throw snippet.errorAt(start, 'at least one argument must precede /');
    }
    if (text === ',' && endsStatement(after) && statementBefore(tokens, index)[0]?.text === 'from') {
      throw snippet.errorAt(end, 'trailing comma not allowed without surrounding parentheses');
    }
    const isMisplaced =
      (text === ':=' && isInStatement) ||
      (text === 'yield' && index !== colon + 1 && !mayPrecedeYield(tokens, index - 1)) ||
      (text === 'import' && before === 'from') ||
      (text === '*' && tokens[0]?.text === 'case' && index < colon && /^[,:|)\]]$/.test(after ?? '')) ||
      (COMPOUND.has(text) && before === ';') ||
      (text === '*' && before === '(' && after === ')' && tokens[index - 2]?.text === 'import');
    if (isMisplaced) throw snippet.errorAt(start, 'invalid syntax');
  }
}

/** A `yield` starts a statement, is the whole value of an assignment, or has parentheses of its own. */
function mayPrecedeYield(tokens: readonly Token[], index: number): boolean {
  const { text = ';', depth = 0 } = tokens[index] ?? {};
  if (text !== '(') return text === ';' || (depth === 0 && ASSIGNMENT.test(text));
  const callee = tokens[index - 1];
  return (!isOperand(callee) && callee?.text !== ')' && callee?.text !== ']') || callee?.text === 'match';
}

/** Writes what py-ast would refuse in another way that means the same. */
export function respell(tokens: readonly Token[]): Token[] {
  const [keyword, second] = tokens;
  const colon = endOfHeader(tokens);
  const guard = tokens.findIndex(({ text, depth }) => text === 'if' && depth === 0);
  const spelled = tokens.filter((_, index) => !isSpareComma(tokens, index));
  if (colon < 2) return spelled;

  if (keyword?.text === 'except') {
    const isNamed = tokens.slice(0, colon).some(({ text }) => text === 'as');
    return isNamed ? spelled : enclose(spelled, tokens.slice(second?.text === '*' ? 2 : 1, colon), '()');
  }
  if (keyword?.text === 'for' && tokens[colon - 1]?.text === ',') {
    const iterable = tokens.findIndex(({ text, depth }) => text === 'in' && depth === 0) + 1;
    return enclose(spelled, tokens.slice(iterable, colon), '()');
  }
  if (keyword?.text === 'match') return enclose(spelled, tokens.slice(1, colon), '()');
  if (keyword?.text !== 'case') return spelled;
  return enclose(spelled, tokens.slice(1, guard > 0 && guard < colon ? guard : colon), '[]');
}

/** The tokens of the simple statement that has got as far as `index`. */
export function statementBefore(tokens: readonly Token[], index: number): Token[] {
  const colon = endOfHeader(tokens);
  const semicolon = tokens.findLastIndex(({ text }, at) => at < index && text === ';');
  return tokens.slice(Math.max(semicolon, colon < index ? colon : -1) + 1, index);
}

/** The index of the colon that ends a compound statement's header, or -1. */
function endOfHeader(tokens: readonly Token[]): number {
  const keyword = tokens[0]?.text ?? '';
  if (keyword === 'match') return tokens.at(-1)?.text === ':' ? tokens.length - 1 : -1;
  if (keyword !== 'case' && !COMPOUND.has(keyword)) return -1;
  let lambdas = 0;
  return tokens.findIndex(({ text, depth }) => {
    if (depth === 0 && text === 'lambda') lambdas++;
    // A variable named `case` is being assigned to.
    if (depth === 0 && text === '=' && lambdas === 0) lambdas = Infinity;
    return depth === 0 && text === ':' && lambdas-- === 0;
  });
}

function endsStatement(text: string | undefined): boolean {
  return text === undefined || text === ';';
}

/** As in `del a,` and `{**rest,}`. */
function isSpareComma(tokens: readonly Token[], index: number): boolean {
  if (tokens[index]?.text !== ',') return false;
  const after = tokens[index + 1]?.text;
  if (after === '}') return tokens[index - 2]?.text === '**';
  return endsStatement(after) && statementBefore(tokens, index)[0]?.text === 'del';
}

/** Puts brackets round `items`, if they are a bare sequence. */
function enclose(tokens: Token[], items: readonly Token[], brackets: string): Token[] {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || !items.some(({ text, depth }) => text === ',' && depth === 0)) return tokens;
  const bracket = (text: string, at: number): Token => ({ kind: 'operator', text, start: at, end: at, depth: 0 });
  return tokens.flatMap((token) => [
    ...(token === first ? [bracket(brackets.charAt(0), first.start)] : []),
    token,
    ...(token === last ? [bracket(brackets.charAt(1), last.end)] : []),
  ]);
}
