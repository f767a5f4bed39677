import { iterChildNodes } from 'py-ast';
import { errorAt } from '../../errors/phml-error.js';
import type { Locator } from './locator.js';
import type { Node } from './nodes.js';
import type { Snippet } from './snippet.js';

/** Adds to py-ast's tree what it leaves out: offsets into the file, the kinds of literals, and mangled names. */
export function annotate(root: Node, snippet: Snippet, locator: Locator): void {
  const visit = (node: Node, className: string | undefined): void => {
    if (node.lineno !== undefined) {
      const from = locator.indexOf(node.lineno, node.col_offset ?? 0);
      const to = locator.indexOf(node.end_lineno ?? node.lineno, node.end_col_offset ?? 0);
      Object.assign(node, { start: snippet.offsetOf(from), end: snippet.offsetOf(to) });
      if (node.nodeType === 'Constant' || node.nodeType === 'JoinedStr')
        readLiteral(node, snippet.text.slice(from, to), snippet);
    }
    rename(node, (name) => mangle(name.normalize('NFKC'), className));
    for (const child of iterChildNodes(node)) visit(child, node.nodeType === 'ClassDef' ? node.name : className);
  };
  visit(root, undefined);
}

/** py-ast gives `1.0` the value of `1`, and `b"a"` and `...` the values of strings. */
function readLiteral(node: Node<'Constant' | 'JoinedStr'>, text: string, { source }: Snippet): void {
  if (node.quote_style && !/r/i.test(node.quote_style) && /(?<!\\)(\\\\)*\\N\{/.test(text)) {
    const reason = 'phml does not support \\N{name} escapes: write the character itself, or a \\u escape';
    throw errorAt(source, node.start, 'UNSUPPORTED_PYTHON', reason);
  }
  if (node.nodeType === 'JoinedStr') return;
  if (/^0[0_]*[1-9][\d_]*$/.test(text) && typeof node.value !== 'string') {
    throw errorAt(
      source,
      node.start,
      'PYTHON_SYNTAX',
      'SyntaxError: leading zeros in decimal integers are not permitted',
    );
  }
  if (typeof node.value === 'number' && /^(?!0x).*[.e]/i.test(text)) node.kind = 'float';
  else node.kind = /b/i.test(node.quote_style ?? '') ? 'bytes' : text === '...' ? 'ellipsis' : undefined;
}

function rename(node: Node, change: (name: string) => string): void {
  if (node.nodeType === 'Name') node.id = change(node.id);
  else if (node.nodeType === 'Attribute') node.attr = change(node.attr);
  else if (node.nodeType === 'Arg') node.arg = change(node.arg);
  else if (node.nodeType === 'Global' || node.nodeType === 'Nonlocal') node.names = node.names.map(change);
  else if (node.nodeType !== 'Alias' && 'name' in node && typeof node.name === 'string') node.name = change(node.name);
}

/** https://docs.python.org/3/reference/expressions.html#private-name-mangling */
function mangle(name: string, className: string | undefined): string {
  const owner = className?.replace(/^_+/, '');
  return owner && name.startsWith('__') && !name.endsWith('__') ? `_${owner}${name}` : name;
}
