import type { ASTNodeUnion, ExprNode, StmtNode } from 'py-ast';

declare module 'py-ast' {
  /** Offsets into the file, which `parse.ts` works out from py-ast's positions in the snippet. */
  interface Located {
    start: number;
    end: number;
  }
}

export type Expression = ExprNode;
export type Statement = StmtNode;
export type Node<Kind extends ASTNodeUnion['nodeType'] = ASTNodeUnion['nodeType']> = Extract<
  ASTNodeUnion,
  { nodeType: Kind }
>;

export function isText(node: Expression): node is Node<'Constant'> & { value: string } {
  return node.nodeType === 'Constant' && typeof node.value === 'string' && node.kind === undefined;
}

export function docstringOf([first]: readonly Statement[]): string | undefined {
  return first?.nodeType === 'Expr' && isText(first.value) ? cleanDocstring(first.value.value) : undefined;
}

/** CPython strips a docstring's indent when it compiles it. */
function cleanDocstring(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trimStart(), ...rest.map((line) => line.slice(Number.isFinite(indent) ? indent : 0))].join('\n');
}
