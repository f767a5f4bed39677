import { functions } from './model/define.js';
import { expectStr } from './protocols/expect.js';
import { str } from './protocols/text.js';
import { callMethod } from './statements/calls.js';

export const builtins = functions({
  'print(*objects, sep?, end?, file?, flush?)': (objects: unknown[], sep, end, file) => {
    const text =
      objects.map((object) => str(object)).join(expectStr(sep ?? ' ', 'sep')) + expectStr(end ?? '\n', 'end');
    // Standard output may be the page itself, so it is never written to.
    if (file == null) process.stderr.write(text);
    else callMethod(file, 'write', [text]);
  },
});
