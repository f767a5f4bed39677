import type { Source } from '../errors/source.js';
import { pythonCompiler } from './compiler.js';
import { Frame } from './frame.js';
import { array, type Js, lines, quote } from './js.js';
import { ModuleScope } from './scope.js';
import { withMacrosExpanded } from './syntax/macros.js';
import { docstringOf, type Statement } from './syntax/nodes.js';
import { parseStatements } from './syntax/parse.js';
import { Snippet } from './syntax/snippet.js';
import { type Generated, Unit } from './unit.js';
import { builtinNamed } from './variables.js';

export function parseModule(source: Source, deepest: number): Statement[] {
  const snippet = Snippet.of({ ...source, deepest }, 0, source.text.length);
  return parseStatements(/\.pyxp$/i.test(source.file) ? withMacrosExpanded(snippet) : snippet);
}

/** A `.py` file. Unlike a template it sees no exposed variables, and an unknown name is always an error. */
export function generateModule(source: Source, statements: readonly Statement[], strict: boolean): Generated {
  const unit = new Unit(source, strict);
  const scope = new ModuleScope(true);
  const frame = new Frame(unit, 'never');
  const body = pythonCompiler(unit, { scope, frame, qualifier: '' }).statements(statements);

  const given = new Map([
    ['__name__', 'module.name'],
    ['__file__', 'source.file'],
    ['__doc__', JSON.stringify(docstringOf(statements) ?? null)],
  ]);
  scope.resolve('__doc__');
  const declarations = [...scope.variables].map(
    ([name, variable]) => `let ${variable} = ${given.get(name) ?? builtinNamed(name, unit) ?? unit.helper('UNBOUND')};`,
  );
  const code = lines(declarations, `module.expose(${accessorsOf(scope)});`, body);
  return unit.finish(frame.finish(['modules', 'module'], 0, code));
}

/** What `SourceModule.expose` takes. */
export function accessorsOf(scope: ModuleScope): Js {
  return array(
    [...scope.variables].map(([name, js]) => array([quote(name), `() => ${js}`, `(value) => { ${js} = value; }`])),
  );
}
