import type { Source } from '../errors/source.js';
import { bindingsOf, namesInTarget } from '../python/syntax/bindings.js';
import { parseLoopHeader } from '../python/syntax/parse.js';
import { letNames, propsDeclaredBy, statementsOf, valueCode } from './code.js';
import { meaningOf } from './directives.js';
import type { Element, Node } from './tree.js';

/** The names that a file binds, in `<python>`, a loop, `@let` or `Props`. */
export function boundNames(source: Source, root: readonly Node[]): Set<string> {
  return new Set(elementsWithPython(root).flatMap((element) => namesBoundBy(source, element)));
}

/** Every element that `@raw` does not turn phml off for. */
export function elementsWithPython(root: readonly Node[]): Element[] {
  const elements: Element[] = [];
  const pending = [...root];
  for (const node of pending) {
    if (node.type !== 'element' || node.raw) continue;
    elements.push(node);
    for (const child of node.children) pending.push(child);
  }
  return elements;
}

function namesBoundBy(source: Source, element: Element): string[] {
  if (element.kind === 'python') {
    const statements = element.endTag ? statementsOf(source, element) : [];
    const props = statements.flatMap((statement) => propsDeclaredBy(source, statement) ?? []);
    return [...bindingsOf(statements).assigned, ...props.map(({ name }) => name)];
  }
  return element.attributes.flatMap((attribute) => {
    const { kind, name } = meaningOf(attribute.name, element.kind);
    if (kind !== 'directive') return [];
    if (name === 'for') return namesInTarget(parseLoopHeader(valueCode(source, attribute)).target);
    return name === 'let' ? letNames(source, attribute) : [];
  });
}
