import type { PhmlError } from '../../errors/phml-error.js';
import { checkTarget, type TargetUse } from './check-targets.js';
import { statementBefore } from './grammar-gaps.js';
import type { Expression } from './nodes.js';
import type { Skeleton } from './skeleton.js';
import type { Snippet } from './snippet.js';
import { ASSIGNMENT, isOperand, type Token } from './tokens.js';

/** py-ast's messages, and CPython's for the same fault. The rest that say what was expected are "invalid syntax". */
const WORDING: readonly (readonly [RegExp, string])[] = [
  [/^Expected ':' in dictionary/, "':' expected after dictionary key"],
  [/^Expected ':' after (?!lambda)/, "expected ':'"],
  [/^Expected '\(' after function/, "expected '('"],
  [/^Expected 'else'/, "expected 'else' after 'if' expression"],
  [/^[A-Z]/, 'invalid syntax'],
];

/** py-ast's error as CPython would put it. */
export function describeRefusal(
  { message }: Error,
  skeleton: Skeleton,
  parseExpression: (code: Snippet) => Expression,
): PhmlError {
  const [where = '', line = '1', column = '0'] = / at line (\d+)(?:, column (\d+))?/.exec(message) ?? [];
  const { snippet } = skeleton;
  const { tokens, index } = skeleton.locate(Number(line), Number(column));
  const [before, token] = [tokens[index - 1], tokens[index]];
  const at = token?.start ?? before?.end ?? 0;

  if (/^cannot assign|illegal expression/.test(message)) {
    const [target, use] = refusedTarget(tokens, index);
    const [start = at, end = at] = [target[0]?.start, target.at(-1)?.end];
    checkTarget(parseExpression(snippet.slice(start, end)), use, snippet.source);
  }
  if (token?.text === '=' && ['if', 'elif', 'while'].includes(tokens[0]?.text ?? '')) {
    return snippet.errorAt(at, "invalid syntax. Maybe you meant '==' or ':=' instead of '='?");
  }
  if (isOperand(before) && isOperand(token) && before?.text === 'print') {
    return snippet.errorAt(before.start, "Missing parentheses in call to 'print'. Did you mean print(...)?");
  }
  if (isOperand(before) && isOperand(token) && (token?.depth ?? 0) > 0) {
    return snippet.errorAt(at, 'invalid syntax. Perhaps you forgot a comma?');
  }
  return snippet.errorAt(at, WORDING.find(([pattern]) => pattern.test(message))?.[1] ?? message.replace(where, ''));
}

/** py-ast finds fault with a target only once it is past it, and perhaps past the operator after it. */
function refusedTarget(tokens: readonly Token[], index: number): [Token[], TargetUse] {
  const statement = statementBefore(tokens, index);
  if (statement[0]?.text === 'del') return [statement.slice(1), 'delete'];
  const isSeparator = ({ text, depth }: Token) =>
    text === 'as' || (depth === 0 && (text === ':' || ASSIGNMENT.test(text)));
  const isAfterOperator = statement.slice(-1).some(isSeparator);
  const operator = (isAfterOperator ? statement.pop() : tokens[index])?.text;
  const isAugmented = operator !== '=' && operator?.endsWith('=');
  const use = isAugmented ? 'augment' : operator === ':' && isAfterOperator ? 'annotate' : 'assign';
  return [statement.slice(statement.findLastIndex(isSeparator) + 1), use];
}
