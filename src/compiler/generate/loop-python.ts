import type { Node } from '../../python/syntax/nodes.js';
import type { Attribute, Code, Content, Loop } from '../template.js';
import { descendants } from '../walk.js';

/** All the Python that runs in a loop. Undefined if code from elsewhere runs too, as that of a component or a fill does. */
export function pythonOfLoop(loop: Loop, body: readonly Content[]): Node[] | undefined {
  const parts = descendants(body).map(ownPython);
  return parts.every((part) => part !== undefined) ? [...headOf(loop), ...parts.flat()] : undefined;
}

function ownPython(content: Content): Node[] | undefined {
  switch (content.kind) {
    case 'markup':
    case 'text':
      return [];
    case 'output':
      return statementsOf(content.code);
    case 'tag':
      return [...content.attributes.flatMap(pythonOfAttribute), ...(content.data ? [content.data.value] : [])];
    case 'chain':
      return content.branches.flatMap(({ condition, loop }) => [
        ...(condition ? [condition] : []),
        ...(loop ? headOf(loop) : []),
      ]);
    default:
      return undefined;
  }
}

function pythonOfAttribute(attribute: Attribute): Node[] {
  if (attribute.kind === 'literal') return [];
  if (attribute.kind !== 'interpolated') return [attribute.value];
  return attribute.parts.flatMap((part) => (typeof part === 'string' ? [] : statementsOf(part)));
}

const headOf = ({ target, iterable }: Loop): Node[] => [target, iterable];
const statementsOf = ({ prelude, result }: Code): Node[] => [...prelude, result];
