import type { Output } from '../output.js';

interface ShadowRoot {
  /** The level of the output at its start. */
  readonly level: number;
  readonly styles: Set<string>;
  /** Those that have not been written yet. */
  owed: string;
}

/** The open elements that a style does not get into, as a shadow root, or out of, as any `<template>`. */
export class Enclosures {
  readonly #open: (ShadowRoot | undefined)[] = [];

  constructor(private readonly output: Output) {}

  get isEmpty(): boolean {
    return this.#open.length === 0;
  }

  get isInShadowRoot(): boolean {
    return this.#open.some(Boolean);
  }

  enter(isShadowRoot: boolean): void {
    this.#open.push(isShadowRoot ? { level: this.output.level, styles: new Set(), owed: '' } : undefined);
  }

  /** Gives the nearest shadow root a style, once. It goes at the end, unless it `isUrgent` and is safe where it is. */
  addStyle(html: string, out: string, isUrgent: boolean): string {
    const root = this.#open.findLast(Boolean);
    if (!root || root.styles.has(html)) return out;
    root.styles.add(html);
    root.owed += html;
    this.output.room -= html.length;
    return isUrgent && root === this.#open.at(-1) && root.level === this.output.level ? this.#pay(root, out) : out;
  }

  leave(out: string): string {
    const root = this.#open.pop();
    return root ? this.#pay(root, out) : out;
  }

  #pay(root: ShadowRoot, out: string): string {
    const { owed } = root;
    root.owed = '';
    this.output.room += owed.length;
    return out + owed;
  }
}
