import { builtins } from '../runtime/builtins.js';
import type { Context, Placed } from './context.js';
import { type Js, quote } from './js.js';
import { ModuleScope, type Scope, type Variable } from './scope.js';
import type { Unit } from './unit.js';

export function readVariable(name: string, node: Placed, context: Context, scope: Scope = context.scope): Js {
  return read(scope.resolve(name), name, node, context);
}

function read(variable: Variable, name: string, node: Placed, context: Context): Js {
  if (variable.kind === 'member') {
    const fallback = read(variable.fallback, name, node, context);
    return context.frame.withTemporary(
      (value) => `((${value} = ${variable.namespace}.get(${quote(name)})) !== undefined ? ${value} : ${fallback})`,
    );
  }
  if (!isChecked(variable, context.scope)) return variable.js;
  const failure = context.attempt(node, 'unbound', quote(name), quote(variable.kind));
  return `(${variable.js} !== ${context.unit.helper('UNBOUND')} ? ${variable.js} : ${failure})`;
}

export function writeVariable(name: string, value: Js, context: Context): Js {
  const variable = context.scope.resolve(name);
  return variable.kind === 'member'
    ? `${variable.namespace}.set(${quote(name)}, ${value})`
    : `(${variable.js} = ${value})`;
}

/** `del name`, which fails if there is no such variable. A class's body cannot delete one from outside. */
export function deleteVariable(name: string, node: Placed, context: Context): Js {
  const clear = clearVariable(name, context);
  if (context.scope.resolve(name).kind !== 'member') return `(${readVariable(name, node, context)}, ${clear})`;
  return `(${clear} || ${context.attempt(node, 'unbound', quote(name), quote('module'))})`;
}

export function clearVariable(name: string, context: Context): Js {
  const variable = context.scope.resolve(name);
  if (variable.kind === 'member') return `${variable.namespace}.delete(${quote(name)})`;
  const builtin = variable.kind === 'module' ? builtinNamed(name, context.unit) : undefined;
  return `(${variable.js} = ${builtin ?? (isChecked(variable, context.scope) ? context.unit.helper('UNBOUND') : 'null')})`;
}

export function builtinNamed(name: string, unit: Unit): Js | undefined {
  return builtins.has(name) ? unit.constant(`${unit.helper('builtins')}.get(${quote(name)})`) : undefined;
}

export function declareUnbound(variables: readonly Js[], context: Context): Js {
  if (variables.length === 0) return '';
  return `let ${variables.map((variable) => `${variable} = ${context.unit.helper('UNBOUND')}`).join(', ')};`;
}

/** Whether each read of the variable tests for `UNBOUND`. */
function isChecked(variable: Exclude<Variable, { kind: 'member' }>, { module }: Scope): boolean {
  return variable.kind === 'module' ? module instanceof ModuleScope && module.strict : variable.mayBeUnbound;
}
