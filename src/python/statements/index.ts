import type { Context } from '../context.js';
import type { Js } from '../js.js';
import type { Statement } from '../syntax/nodes.js';
import { unassign } from '../targets.js';
import { compileAnnotated, compileAssignment, compileAugmented } from './assignment.js';
import { compileFor, compileIf, compileJump, compileReturn, compileWhile } from './control-flow.js';
import { compileClass, compileDef } from './definitions.js';
import { compileAssert, compileRaise, compileTry } from './exceptions.js';
import { compileImport, compileImportFrom } from './imports.js';
import { compileMatch } from './match.js';
import { compileTypeAlias } from './type-parameters.js';
import { compileWith } from './with.js';

export function compileStatement(node: Statement, context: Context): Js {
  switch (node.nodeType) {
    case 'Expr':
      return `${context.expression(node.value)};`;
    case 'Assign':
      return `${compileAssignment(node, context)};`;
    case 'AugAssign':
      return `${compileAugmented(node, context)};`;
    case 'AnnAssign':
      return `${compileAnnotated(node, context)};`;
    case 'Delete':
      return `${node.targets.map((target) => unassign(target, context)).join(', ')};`;
    case 'If':
      return compileIf(node, context);
    case 'While':
      return compileWhile(node, context);
    case 'For':
    case 'AsyncFor':
      return compileFor(node, context);
    case 'Break':
    case 'Continue':
      return compileJump(node, context);
    case 'Return':
      return compileReturn(node, context);
    case 'FunctionDef':
    case 'AsyncFunctionDef':
      return compileDef(node, context);
    case 'ClassDef':
      return compileClass(node, context);
    case 'Try':
      return compileTry(node, context);
    case 'Raise':
      return compileRaise(node, context);
    case 'Assert':
      return compileAssert(node, context);
    case 'With':
    case 'AsyncWith':
      return compileWith(node, context);
    case 'Match':
      return compileMatch(node, context);
    case 'Nonlocal': {
      const name = node.names.find((candidate) => context.scope.resolveFromWithin(candidate).kind === 'module');
      if (name) throw context.syntaxError(node, `no binding for nonlocal '${name}' found`);
      return '';
    }
    case 'Global':
      context.unit.hasGlobalStatement = true;
      return '';
    case 'Pass':
    case 'Comment':
      return '';
    case 'Import':
      return compileImport(node, context);
    case 'ImportFrom':
      return compileImportFrom(node, context);
    case 'TryStar':
      throw context.unsupported(node, '`except*`');
    case 'TypeAlias':
      return compileTypeAlias(node, context);
  }
}
