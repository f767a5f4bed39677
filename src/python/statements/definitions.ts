import type { Context } from '../context.js';
import { compileKeywords } from '../expressions/call.js';
import { compileItems } from '../expressions/displays.js';
import { Frame } from '../frame.js';
import { compileFunction } from '../functions.js';
import { array, type Js, lines, quote } from '../js.js';
import { ClassScope } from '../scope.js';
import { bindingsOf } from '../syntax/bindings.js';
import { docstringOf, type Node } from '../syntax/nodes.js';
import { readVariable, writeVariable } from '../variables.js';

export function compileDef(node: Node<'FunctionDef' | 'AsyncFunctionDef'>, context: Context): Js {
  return define(node, compileFunction(node, context), context);
}

export function compileClass(node: Node<'ClassDef'>, context: Context): Js {
  const bases = compileItems(node.bases, context);
  const keywords = compileKeywords(node.keywords, context);
  return define(
    node,
    context.attempt(node, 'buildClass', quote(node.name), bases, keywords, classBody(node, context)),
    context,
  );
}

function classBody(node: Node<'ClassDef'>, outer: Context): Js {
  const { unit } = outer;
  const [namespace, cell] = [unit.uniqueName('namespace'), unit.uniqueName('cell')];
  const qualifiedName = outer.qualifier + node.name;
  const context = outer.within({
    scope: new ClassScope(outer.scope, bindingsOf(node.body), namespace, cell),
    frame: new Frame(unit, 'never'),
    qualifier: `${qualifiedName}.`,
    function: undefined,
    breakOut: undefined,
    reraise: undefined,
  });
  const doc = docstringOf(node.body);
  const body = lines(
    `${namespace}.set("__module__", ${readVariable('__name__', node, context, outer.scope.module)});`,
    `${namespace}.set("__qualname__", ${quote(qualifiedName)});`,
    `${namespace}.set("__doc__", ${doc === undefined ? 'null' : quote(doc)});`,
    context.statements(node.body),
  );
  return context.frame.finish([namespace, cell], node.start, body);
}

function define(node: Node<'FunctionDef' | 'AsyncFunctionDef' | 'ClassDef'>, value: Js, context: Context): Js {
  const decorated = node.decorator_list.reduceRight(
    (inner, decorator) =>
      context.attempt(decorator, 'invoke', context.expression(decorator), array([inner]), 'undefined', 'undefined'),
    value,
  );
  return `${writeVariable(node.name, decorated, context)};`;
}
