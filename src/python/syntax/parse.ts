import { parse } from 'py-ast';
import { PhmlError } from '../../errors/phml-error.js';
import { annotate, mangle, slimmed } from './annotate.js';
import { check } from './check.js';
import { LiteralReader } from './literals.js';
import { tooDeepToParse } from './nesting.js';
import type { Expression, Node, Statement } from './nodes.js';
import { describeRefusal } from './refusals.js';
import { scanCode } from './scan.js';
import { Skeleton } from './skeleton.js';
import type { Snippet } from './snippet.js';

export function parseStatements(snippet: Snippet): Statement[] {
  return finish(readModule(balanced(snippet)), snippet).body;
}

/** One expression, which may run over several lines. */
export function parseExpression(snippet: Snippet): Expression {
  return finish(readExpression(snippet), snippet);
}

/** `target in iterable`, with or without `for` before it and `:` after it. */
export function parseLoopHeader(snippet: Snippet): { target: Expression; iterable: Expression } {
  const header = /^(\s*(?:async\s+)?(?!\s)(?:for\b)?)(.*?)\bin\b/s.exec(snippet.text);
  const [whole, keyword = '', target = ''] = header ?? [];
  if (whole === undefined || target.trim() === '') {
    throw snippet.errorAt(0, 'expected `target in iterable`, as in `item in items`');
  }
  const code = snippet.text.trimEnd();
  const targets = snippet.slice(keyword.length, keyword.length + target.length);
  const [assignment] = parseStatements(balanced(targets).wrap('(', ') = None'));
  if (assignment?.nodeType !== 'Assign' || !assignment.targets[0]) throw targets.errorAt(0, 'expected a loop target');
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

function readModule(snippet: Snippet): Node<'Module'> {
  const skeleton = new Skeleton(snippet);
  let module: Node<'Module'>;
  try {
    module = parse(skeleton.text);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeepToParse(snippet.source, snippet.offsetOf(snippet.text.search(/\S/)));
    if (!(error instanceof Error)) throw error;
    throw describeRefusal(error, skeleton, readExpression);
  }
  annotate(module, skeleton, new LiteralReader(snippet, readExpression));
  return module;
}

function readExpression(snippet: Snippet): Expression {
  const isBlank = snippet.text.split('\n').every((line) => /^\s*(?:#|$)/.test(line));
  // It is balanced first, or else `a) + (b` would pair up with the brackets that are added here.
  const [statement] = isBlank ? [] : readModule(balanced(snippet).wrap('(', '\n)')).body;
  if (statement?.nodeType !== 'Expr') throw snippet.errorAt(0, 'expected an expression');
  return statement.value;
}

function finish<Root extends Node>(root: Root, { source }: Snippet): Root {
  mangle(root);
  check(root, source);
  return slimmed(root);
}

function balanced(snippet: Snippet): Snippet {
  const scan = scanCode(snippet.text, 0, '');
  if (scan.end === undefined) throw snippet.errorAt(scan.at, scan.fault);
  return snippet;
}
