import { type Owned, owned } from '../collections/receivers.js';
import { askReflected, expectRepetitions } from '../collections/sequences.js';
import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { NotImplemented } from '../model/object.js';
import { strType, typeName } from '../model/types.js';
import { concatenate, repeat } from './building.js';
import type { TextKind } from './kinds.js';

export function defineConcatenation<Value>(kind: TextKind<Value>): void {
  function concatenated(text: string, other: unknown): Value {
    const more = kind.asText(other);
    if (more !== undefined) return kind.fromText(concatenate(text, more));
    if (kind.type === strType) throw typeError(`can only concatenate str (not "${typeName(other)}") to str`);
    throw typeError(`can't concat ${typeName(other)} to bytes`);
  }

  function repeated({ storage }: Owned<string>, times: unknown): Value {
    return kind.fromText(repeat(storage, expectRepetitions(times)));
  }

  define(kind.type, owned(kind.asText)).methods({
    '__add__(value, /)': ({ owner, storage }, other) => {
      const answer = askReflected(owner, '__radd__', other);
      return answer === NotImplemented ? concatenated(storage, other) : answer;
    },
    '__mul__(value, /)': (self, times) => {
      const answer = askReflected(self.owner, '__rmul__', times);
      return answer === NotImplemented ? repeated(self, times) : answer;
    },
    '__rmul__(value, /)': repeated,
  });
}
