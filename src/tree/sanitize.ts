import type { Element, Nodes, Root } from 'hast';
import { sanitize as applySchema, defaultSchema, type Schema } from 'hast-util-sanitize';
import { meaningOf } from '../markup/directives.js';
import { kindOfTag } from '../markup/tags.js';
import { STANDALONE } from './context.js';
import { asRoot, descendantsOf } from './nodes.js';
import { remove, replace } from './query.js';
import { validateTree } from './validate.js';

/** What they hold is code, which must not be left behind as text. */
const CODE = /^(?:python|script|style)$/i;

/** A copy with only what the schema allows, which by default is GitHub's. No schema lets Python through. */
export function sanitize(tree: Nodes, schema?: Schema): Root {
  validateTree(tree, STANDALONE.deepest);
  const copy = structuredClone(asRoot(tree));
  const { tagNames } = { ...defaultSchema, ...schema };
  const isCode = ({ tagName }: Element) => CODE.test(tagName) && tagNames?.includes(tagName) === false;
  remove(copy, (node) => node.type === 'element' && (node.tagName.toLowerCase() === 'python' || isCode(node)));
  replace(
    copy,
    (node) =>
      node.type === 'element' && (/^[A-Z]/.test(node.tagName) || kindOfTag(node.tagName, () => false) !== 'html'),
    (node) => ('children' in node && !CODE.test(node.tagName) ? node.children : null),
  );
  for (const node of descendantsOf(copy)) {
    // A spelling may hold what the schema never sees, such as a repeated attribute.
    delete node.data;
    if (node.type === 'element') node.properties = withoutPython(node);
  }
  return asRoot(applySchema(copy, schema));
}

function withoutPython({ properties, interpolations = {} }: Element): Element['properties'] {
  const isData = (name: string) => meaningOf(name, 'html').kind === 'literal' && !Object.hasOwn(interpolations, name);
  return Object.fromEntries(Object.entries(properties).filter(([name]) => isData(name)));
}
