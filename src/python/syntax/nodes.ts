import type { ASTNodeUnion, ExprNode, StmtNode } from 'py-ast';

declare module 'py-ast' {
  /** Offsets into the file, which `annotate.ts` works out from py-ast's positions. */
  interface Located {
    start: number;
    end: number;
    /** Set on a definition, whose `name` is the one that it is bound to, and so may be mangled. */
    writtenName?: string;
  }
}

export type Expression = ExprNode;
export type Statement = StmtNode;
export type Node<Kind extends ASTNodeUnion['nodeType'] = ASTNodeUnion['nodeType']> = Extract<
  ASTNodeUnion,
  { nodeType: Kind }
>;

export type Pattern = Node<'MatchCase'>['pattern'];
export type Comprehension = Node<'ListComp' | 'SetComp' | 'DictComp' | 'GeneratorExp'>;

export function parameterNames({ posonlyargs, args, vararg, kwonlyargs, kwarg }: Node<'Arguments'>): string[] {
  return [...posonlyargs, ...args, vararg, ...kwonlyargs, kwarg].flatMap((parameter) => parameter?.arg ?? []);
}

export function isText(node: Expression): node is Node<'Constant'> & { value: string } {
  return node.nodeType === 'Constant' && typeof node.value === 'string' && node.kind === undefined;
}

export function docstringOf([first]: readonly Statement[]): string | undefined {
  return first?.nodeType === 'Expr' && isText(first.value) ? cleanDocstring(first.value.value) : undefined;
}

function expandTabs(line: string): string {
  // Each run starts at a tab stop.
  return line.replace(/([^\t]*)(\t|$)/g, (_, run: string, tab: string) =>
    tab ? run + ' '.repeat(8 - ([...run].length % 8)) : run,
  );
}

/** CPython strips a docstring's indent when it compiles it. */
function cleanDocstring(text: string): string {
  const [first = '', ...rest] = text.split('\n').map(expandTabs);
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trimStart(), ...rest.map((line) => line.slice(Number.isFinite(indent) ? indent : 0))].join('\n');
}
