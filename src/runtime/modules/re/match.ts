import { makeDict } from '../../python/collections/dict.js';
import { subscriptable } from '../../python/collections/receivers.js';
import { define, instancesOf } from '../../python/model/define.js';
import { IndexError, pythonError, typeError } from '../../python/model/exceptions.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { asIndex, asStr } from '../../python/protocols/expect.js';
import { repr } from '../../python/protocols/text.js';
import { codePointIndex, codePointLength, sliceCodePoints } from '../../python/text/code-points.js';
import type { Pattern, Subject } from './compiled.js';
import type { Found } from './matching/found.js';
import { compileTemplate } from './template.js';

export const matchType = new PyType('Match');

export class Match extends PyObject {
  constructor(
    readonly pattern: Pattern,
    readonly subject: Subject,
    readonly found: Found,
  ) {
    super();
  }

  get type(): PyType {
    return matchType;
  }

  group(key: unknown, absent?: unknown): unknown {
    return this.pattern.groupValue(this.found, this.#number(key), absent);
  }

  /** In code points. */
  span(key: unknown = 0): number[] {
    return this.found.span(this.#number(key))?.map((offset) => codePointIndex(this.subject.text, offset)) ?? [-1, -1];
  }

  #number(key: unknown): number {
    const name = asStr(key);
    const group = name === undefined ? asIndex(key) : this.pattern.syntax.names.get(name);
    if (typeof group === 'number' && group >= 0 && group <= this.pattern.groupCount) return group;
    throw pythonError(IndexError, 'no such group');
  }
}

function lastGroupName({ pattern, found }: Match): string | null {
  const last = found.lastGroup();
  for (const [name, group] of pattern.syntax.names) if (group === last) return name;
  return null;
}

const LONGEST_SHOWN = 50;

define(matchType, instancesOf(Match))
  .constants({ __module__: 're' })
  .classMethods(subscriptable)
  .getters({
    re: (self) => self.pattern,
    string: (self) => self.subject.string,
    pos: (self) => self.subject.pos,
    endpos: (self) => codePointLength(self.subject.text),
    lastindex: (self) => self.found.lastGroup() ?? null,
    lastgroup: lastGroupName,
    regs: (self) => new Tuple(Array.from({ length: self.pattern.groupCount + 1 }, (_, at) => new Tuple(self.span(at)))),
  })
  .methods({
    'group(*groups)': (self, keys: unknown[]) =>
      keys.length > 1 ? new Tuple(keys.map((key) => self.group(key))) : self.group(keys.length > 0 ? keys[0] : 0),
    '__getitem__(group, /)': (self, key) => self.group(key),
    'groups(default?)': ({ pattern, found }, absent) => new Tuple(pattern.groupValues(found, absent)),
    'groupdict(default?)': (self, absent) =>
      makeDict(Array.from(self.pattern.syntax.names, ([name, group]) => [name, self.group(group, absent)])),
    'start(group?, /)': (self, key) => self.span(key)[0],
    'end(group?, /)': (self, key) => self.span(key)[1],
    'span(group?, /)': (self, key) => new Tuple(self.span(key)),
    'expand(template)': ({ pattern, found }, template) =>
      pattern.kind.fromText(compileTemplate(pattern, template)(found)),
    // Without this, `__getitem__` would make a match iterable.
    '__iter__()': () => {
      throw typeError("'re.Match' object is not iterable");
    },
    '__copy__()': (self) => self,
    '__deepcopy__(memo, /)': (self) => self,
    '__repr__()': (self) =>
      `<re.Match object; span=(${self.span().join(', ')}), match=${sliceCodePoints(repr(self.group(0)), 0, LONGEST_SHOWN)}>`,
  });
