import { BYTES_PER_NODE, reserve } from '../heap.js';
import type { Context, Surroundings } from './context.js';
import { compileCondition, compileExpression } from './expressions/index.js';
import { lines } from './js.js';
import { compileStatement } from './statements/index.js';
import { syntaxError, unsupportedSyntax } from './syntax/errors.js';
import type { Unit } from './unit.js';

/** A compiler from Python's syntax tree to JavaScript, for code in the given surroundings. */
export function pythonCompiler(unit: Unit, surroundings: Surroundings): Context {
  const context: Context = {
    ...surroundings,
    unit,
    within: (changes) => pythonCompiler(unit, { ...surroundings, ...changes }),

    expression: (node) => {
      reserve(BYTES_PER_NODE, unit.source);
      return compileExpression(node, context);
    },
    condition: (node) => compileCondition(node, context),
    statements: (nodes) => lines(nodes.map((node) => compileStatement(node, context))),

    use: (helper, ...args) => `${unit.helper(helper)}(${args.join(', ')})`,
    // As a surplus last argument, the place is set after the operands have run and just before the call.
    attempt: (node, helper, ...args) => context.use(helper, ...args, `at = ${node.start}`),

    syntaxError: (node, reason) => syntaxError(unit.source, node.start, reason),
    unsupported: (node, what) => unsupportedSyntax(unit.source, node.start, what),
  };
  return context;
}
