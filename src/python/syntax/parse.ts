import { parse } from 'py-ast';
import { errorAt, PhmlError } from '../../errors/phml-error.js';
import { annotate } from './annotate.js';
import { Locator } from './locator.js';
import type { Expression, Node, Statement } from './nodes.js';
import { scanCode } from './scan.js';
import type { Snippet } from './snippet.js';

export function parseStatements(snippet: Snippet): Statement[] {
  const locator = new Locator(snippet);
  let module: Node<'Module'>;
  try {
    module = parse(snippet.text);
  } catch (error) {
    // A RangeError is the stack running out, which the engine reports as a limit.
    if (error instanceof RangeError || !(error instanceof Error)) throw error;
    throw unbalanced(snippet) ?? describeRefusal(error, snippet, locator);
  }
  annotate(module, snippet, locator);
  return module.body;
}

/** One expression, which may run over several lines. */
export function parseExpression(snippet: Snippet): Expression {
  if (/^\s*(#.*\s*)*$/.test(snippet.text)) throw syntaxError(snippet, 0, 'expected an expression');
  const [statement] = parseEnclosed(snippet, '(', '\n)');
  if (statement?.nodeType !== 'Expr') throw syntaxError(snippet, 0, 'expected an expression');
  return statement.value;
}

/** `target in iterable`, with or without `for` before it and `:` after it. */
export function parseLoopHeader(snippet: Snippet): { target: Expression; iterable: Expression } {
  const header = /^(\s*(?:async\s+)?(?:for\b)?)(.*?)\bin\b/s.exec(snippet.text);
  const [whole, keyword = '', target = ''] = header ?? [];
  if (whole === undefined || target.trim() === '') {
    throw syntaxError(snippet, 0, 'expected `target in iterable`, as in `item in items`');
  }
  const code = snippet.text.trimEnd();
  const targets = snippet.slice(keyword.length, keyword.length + target.length);
  const [assignment] = parseEnclosed(targets, '(', ') = None');
  if (assignment?.nodeType !== 'Assign' || !assignment.targets[0])
    throw syntaxError(targets, 0, 'expected a loop target');
  const iterable = snippet.slice(whole.length, code.endsWith(':') ? code.length - 1 : code.length);
  return { target: assignment.targets[0], iterable: parseExpression(iterable) };
}

/** What `parser` gives, or undefined if the code is not Python of that kind. */
export function tryParsing<Result>(parser: () => Result): Result | undefined {
  try {
    return parser();
  } catch (error) {
    if (error instanceof PhmlError && error.code === 'PYTHON_SYNTAX') return undefined;
    throw error;
  }
}

function parseEnclosed(snippet: Snippet, before: string, after: string): Statement[] {
  // Otherwise `a) + (b` would pair up with the brackets that are added here.
  const fault = unbalanced(snippet);
  if (fault) throw fault;
  return parseStatements(snippet.wrap(before, after));
}

function unbalanced(snippet: Snippet): PhmlError | undefined {
  const scan = scanCode(snippet.text, 0, '');
  return scan.end === undefined ? syntaxError(snippet, scan.at, scan.fault) : undefined;
}

function describeRefusal({ message }: Error, snippet: Snippet, locator: Locator): PhmlError {
  const [where = '', line = '1', column] = / at line (\d+)(?:, column (\d+))?/.exec(message) ?? [];
  const index = locator.indexOf(Number(line), Number(column ?? 0));
  const skipped = column === undefined ? Math.max(0, snippet.text.slice(index).search(/\S/)) : 0;
  const reason = message
    .replace(where, '')
    .replace(/^Unexpected token in expression|^Expected '\)'.*/, 'invalid syntax')
    .replace(/^Indentation error/, 'unindent does not match any outer indentation level')
    .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  return syntaxError(snippet, index + skipped, reason);
}

function syntaxError(snippet: Snippet, index: number, reason: string): PhmlError {
  const kind = /indent/.test(reason) ? 'IndentationError' : 'SyntaxError';
  return errorAt(snippet.source, snippet.offsetOf(index), 'PYTHON_SYNTAX', `${kind}: ${reason}`);
}
