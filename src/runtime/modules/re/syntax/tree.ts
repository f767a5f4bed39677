/** A parsed pattern. Flags are already applied, and each leaf is the source of a RegExp with the `u` flag alone. */
export type Node =
  | { readonly kind: 'character' | 'anchor'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Node[] }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'group'; readonly group: number; readonly body: Node }
  | { readonly kind: 'condition'; readonly group: number; readonly yes: Node; readonly no: Node }
  | Look
  | Reference
  | Repeat;

export interface Look {
  readonly kind: 'look';
  readonly isBehind: boolean;
  readonly isNegative: boolean;
  readonly body: Node;
}

export interface Reference {
  readonly kind: 'reference';
  readonly group: number;
  readonly width: Width;
  readonly flags: number;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
  readonly body: Node;
}

export interface Syntax {
  readonly root: Node;
  readonly flags: number;
  /** The groups' numbers, in the order of their closing parentheses. */
  readonly groups: readonly number[];
  readonly names: ReadonlyMap<string, number>;
}

/** How many characters something can match. */
export type Width = readonly [least: number, most: number];

export function widthOf(node: Node): Width {
  switch (node.kind) {
    case 'character':
      return [1, 1];
    case 'anchor':
    case 'look':
      return [0, 0];
    case 'sequence':
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
      return node.items.map(widthOf).reduce(either);
    case 'condition':
      return either(widthOf(node.yes), widthOf(node.no));
    case 'atomic':
    case 'group':
      return widthOf(node.body);
    case 'reference':
      return node.width;
    case 'repeat': {
      const [least, most] = widthOf(node.body);
      return [least * node.min, most === 0 || node.max === 0 ? 0 : most * node.max];
    }
  }
}

function either(a: Width, b: Width): Width {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}
