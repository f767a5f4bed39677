import { functions } from './model/define.js';
import { expectStr } from './protocols/expect.js';
import { str } from './protocols/text.js';
import { callMethod } from './statements/calls.js';
import { joinTexts } from './text/building.js';

export const builtins = functions({
  'print(*objects, sep?, end?, file?, flush?)': (objects: unknown[], sep, end, file) => {
    const text =
      joinTexts(objects, expectStr(sep ?? ' ', 'sep'), (object) => str(object)) + expectStr(end ?? '\n', 'end');
    // Standard output may be the page itself, so it is never written to.
    if (file == null) process.stderr.write(text);
    else callMethod(file, 'write', [text]);
  },
});
