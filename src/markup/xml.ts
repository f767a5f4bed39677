import { mayBeHtml } from './elements.js';
import { type Element, htmlName, isWhitespace, type Node } from './tree.js';

export function isXmlDeclaration(written: string): boolean {
  return /^<\?xml\s[^>]*>$/.test(written);
}

/** Whether a file starts with `<?xml ?>`, other than one that came with a piece of SVG that was pasted into HTML. */
export function startsAsXml(tree: readonly Node[]): boolean {
  const [first, ...rest] = tree.filter((node) =>
    node.type === 'element' ? node.kind !== 'python' : node.type !== 'comment' && !isWhitespace(node),
  );
  if (first?.type !== 'raw' || !isXmlDeclaration(first.value)) return false;
  const [root, ...others] = rest.filter(({ type }) => type === 'element');
  return !(root && htmlName(root) === 'svg' && others.length > 0);
}

/** For a file that can be read only as XML: whether it was meant as that, rather than being HTML with a mistake. */
export function looksLikeXml(tree: readonly Node[]): boolean {
  const isXmlOnly = (element: Element) => {
    const name = htmlName(element);
    if (name === undefined) return looksLikeXml(element.children);
    return !mayBeHtml(name) || (name === 'link' && !element.children.every(isWhitespace));
  };
  return tree.some((node) => node.type === 'element' && isXmlOnly(node));
}
