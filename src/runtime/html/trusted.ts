import { Instance, PyType } from '../python/model/object.js';
import { strType } from '../python/model/types.js';
import type { AttributeContext } from './contexts.js';

// All are subclasses of str. What is made from one, by `+` or a method, is a plain str and is trusted no longer.

const safeType = new PyType('safe', [strType]);
export const markedStrType = new PyType('str', [strType]);

/** HTML that is output as it is between tags. It may hold values that were escaped for text, so elsewhere it is data. */
export class Html extends Instance {
  constructor(readonly html: string) {
    super(safeType, html);
  }

  override toString(): string {
    return this.html;
  }
}

/** What the author vouches for in any context. Only `safe()` makes one: no data can take its shape. */
export class Safe extends Html {
  /** Keeps the two apart for the type checker, which goes by shape. */
  declare private readonly isVouchedFor: true;
}

/** An attribute's value as the author wrote it, with any values in it treated. It is trusted in that context alone. */
export class Vetted extends Instance {
  constructor(
    readonly text: string,
    readonly context: AttributeContext,
  ) {
    super(markedStrType, text);
  }
}
