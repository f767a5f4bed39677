import type { Context } from '../context.js';
import { compileKeywords } from '../expressions/call.js';
import { compileItems } from '../expressions/displays.js';
import { Frame } from '../frame.js';
import { compileFunction, moduleName, qualifiedNameOf } from '../functions.js';
import { array, type Js, lines, quote } from '../js.js';
import { ClassScope } from '../scope.js';
import { bindingsOf } from '../syntax/bindings.js';
import { docstringOf, type Node } from '../syntax/nodes.js';
import { writeVariable } from '../variables.js';
import { genericBase, typeParametersOf, withTypeParameters } from './type-parameters.js';

export function compileDef(node: Node<'FunctionDef' | 'AsyncFunctionDef'>, outer: Context): Js {
  return withTypeParameters(node, outer, (context) => define(node, compileFunction(node, context), outer));
}

export function compileClass(node: Node<'ClassDef'>, outer: Context): Js {
  return withTypeParameters(node, outer, (context) => {
    const written = compileItems(node.bases, context);
    const bases = node.type_params.length > 0 ? array([`...${written}`, genericBase(node, context)]) : written;
    const keywords = compileKeywords(node.keywords, context);
    const name = quote(node.writtenName ?? node.name);
    return define(node, context.attempt(node, 'buildClass', name, bases, keywords, classBody(node, context)), outer);
  });
}

function classBody(node: Node<'ClassDef'>, outer: Context): Js {
  const { unit } = outer;
  const [namespace, cell] = [unit.uniqueName('namespace'), unit.uniqueName('cell')];
  const qualifiedName = qualifiedNameOf(node, outer);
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
    `${namespace}.set("__module__", ${moduleName(node, context)});`,
    `${namespace}.set("__qualname__", ${quote(qualifiedName)});`,
    `${namespace}.set("__doc__", ${doc === undefined ? 'null' : quote(doc)});`,
    node.type_params.length > 0 && `${namespace}.set("__type_params__", ${typeParametersOf(node, outer)});`,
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
