import type { Source } from '../../errors/source.js';
import { checkPatterns } from './check-patterns.js';
import { checkComprehension, checkScope } from './check-scopes.js';
import { checkTarget } from './check-targets.js';
import { syntaxError } from './errors.js';
import { firstRepeat } from './first-repeat.js';
import type { Node } from './nodes.js';
import { childrenOf } from './walk.js';

/** Refuses the wrong programs that py-ast has a tree for. */
export function check(node: Node, source: Source): void {
  checkOwnParts(node, source);
  if ('generators' in node) checkComprehension(node, source);
  if ('type_params' in node) {
    const name = firstRepeat(node.type_params.map((parameter) => parameter.name));
    const repeated = node.type_params.findLast((parameter) => parameter.name === name);
    if (repeated) throw syntaxError(source, repeated.start, `duplicate type parameter '${name}'`);
  }
  for (const child of childrenOf(node)) check(child, source);
}

function checkOwnParts(node: Node, source: Source): void {
  switch (node.nodeType) {
    case 'Assign':
    case 'Delete':
      for (const target of node.targets) checkTarget(target, node.nodeType === 'Assign' ? 'assign' : 'delete', source);
      break;
    case 'For':
    case 'AsyncFor':
    case 'Comprehension':
      checkTarget(node.target, 'assign', source);
      break;
    case 'WithItem':
      if (node.optional_vars) checkTarget(node.optional_vars, 'assign', source);
      break;
    case 'AugAssign':
      checkTarget(node.target, 'augment', source);
      break;
    case 'AnnAssign':
      checkTarget(node.target, 'annotate', source);
      break;
    case 'NamedExpr':
      checkTarget(node.target, 'name', source);
      break;
    case 'Module':
    case 'ClassDef':
    case 'FunctionDef':
    case 'AsyncFunctionDef':
      checkScope(node, source);
      break;
    case 'Match':
      checkPatterns(node, source);
      break;
    case 'Try':
      checkHandlers(node, source);
      break;
    case 'Call':
      checkArguments(node, source);
      break;
  }
}

function checkHandlers({ body, handlers, finalbody, end }: Node<'Try'>, source: Source): void {
  if (handlers.length + finalbody.length === 0) {
    throw syntaxError(source, body.at(-1)?.end ?? end, "expected 'except' or 'finally' block");
  }
  const bare = handlers.slice(0, -1).find(({ type }) => !type);
  if (bare) throw syntaxError(source, bare.start, "default 'except:' must be last");
}

function checkArguments({ args, keywords }: Node<'Call'>, source: Source): void {
  if (args.length + keywords.length < 2) return;
  for (const argument of args) {
    if (argument.nodeType !== 'GeneratorExp') continue;
    const last = argument.generators.flatMap(({ iter, ifs }) => [iter, ...ifs]).at(-1) ?? argument;
    if (argument.start >= argument.elt.start || argument.end <= last.end) {
      throw syntaxError(source, argument.elt.start, 'Generator expression must be parenthesized');
    }
  }
}
