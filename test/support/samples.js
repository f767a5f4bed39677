import { expect } from 'vitest';
import { components, elementsOf } from './views.js';

// Short ways to write the commonest samples. `more` is any other field, such as `data` or `files`.

export const gives = (template, output, more) => ({ template, output, ...more });

export const fails = (template, error, more) => ({ template, error, ...more });

export const using = (sources, more) => ({ files: components(sources), ...more });

/** Tries to break out of every context. */
export const HOSTILE = '\n</textarea></SCRIPT><!--"\'`$' + '{run()}\\ &lt;\r\u2029*/);run(';

export const first = (html, tag) => elementsOf(html, tag)[0];

/** `read` must get the hostile value `v` back out of the page, as a browser would. */
export const arrives = (template, read, more) => ({
  template,
  data: { v: HOSTILE },
  check: (html) => expect(read(html)).toBe(HOSTILE),
  ...more,
});
