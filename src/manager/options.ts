import type { Nodes, Root } from 'hast';

export const Formats = Object.freeze({ HTML: 'html', PHML: 'phml', JSON: 'json' });

export type Format = (typeof Formats)[keyof typeof Formats];

/** Makes a tree, or the source of a template, of any text. */
export type Parser = (text: string, file: string) => Nodes | string;

export interface OutputOptions {
  /** HTML is the rendered page, and PHML and JSON are the document itself. A function gets the rendered tree. */
  readonly format?: Format | ((tree: Root) => string);
  /** Pretty-prints, with this many spaces or this whitespace a level. */
  readonly indent?: number | string;
  /** Overrides the manager's `compress`. */
  readonly compress?: boolean;
}

export interface AddOptions {
  /** The start of the path, which is left out of the components' names. */
  readonly ignore?: string;
}
