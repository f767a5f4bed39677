/** JavaScript source. An expression is always safe to use as an argument, an operand or the object of a member. */
export type Js = string;

export function quote(text: string): Js {
  return JSON.stringify(text);
}

export function array(items: readonly Js[]): Js {
  return `[${items.join(', ')}]`;
}

/** Evaluates each in turn, and gives the last. */
export function sequence(...steps: Js[]): Js {
  return `(${steps.join(', ')})`;
}

export function lines(...statements: (Js | false | undefined | readonly Js[])[]): Js {
  return statements.flat().filter(Boolean).join('\n');
}

export function block(...statements: Parameters<typeof lines>): Js {
  return `{\n${lines(...statements)}\n}`;
}
