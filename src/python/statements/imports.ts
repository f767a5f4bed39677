import type { Context, Placed } from '../context.js';
import { type Js, lines, quote } from '../js.js';
import { ModuleScope } from '../scope.js';
import type { Node } from '../syntax/nodes.js';
import { writeVariable } from '../variables.js';

export function moduleNamed(name: string, node: Placed, context: Context): Js {
  return context.attempt(node, 'importModule', 'modules', 'source', quote(name), `${node.start}`);
}

export function compileImport(node: Node<'Import'>, context: Context): Js {
  const load = (name: string) => moduleNamed(name, node, context);
  return lines(
    node.names.flatMap(({ name, asname }) => {
      context.unit.imports.add(name);
      const [top = name] = name.split('.');
      if (asname || top === name) return `${writeVariable(asname ?? name, load(name), context)};`;
      // `import a.b` loads `a.b`, and binds `a`.
      return [`${load(name)};`, `${writeVariable(top, load(top), context)};`];
    }),
  );
}

export function compileImportFrom(node: Node<'ImportFrom'>, context: Context): Js {
  const dotted = '.'.repeat(node.level ?? 0) + (node.module ?? '');
  for (const alias of node.names) context.unit.imports.add(`${dotted}${node.module ? '.' : ''}${alias.name}`);
  const name = quote(dotted);
  return context.frame.withTemporary((module) =>
    lines(
      `${module} = ${moduleNamed(dotted, node, context)};`,
      node.names.map((alias) => {
        if (alias.name === '*')
          return `${context.attempt(node, 'importAll', 'modules', module, name, topLevel(alias, context))};`;
        const place = ['source', `${alias.start}`] as const;
        const member = context.attempt(alias, 'importFrom', 'modules', module, name, quote(alias.name), ...place);
        return `${writeVariable(alias.asname ?? alias.name, member, context)};`;
      }),
    ),
  );
}

function topLevel(node: Node<'Alias'>, context: Context): Js {
  const { scope } = context;
  if (!(scope instanceof ModuleScope)) throw context.syntaxError(node, 'import * only allowed at module level');
  scope.isOpen = true;
  return 'module';
}
