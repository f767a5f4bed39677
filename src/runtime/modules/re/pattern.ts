import { unsupported } from '../../failure.js';
import { makeDict } from '../../python/collections/dict.js';
import { subscriptable } from '../../python/collections/receivers.js';
import { define, instancesOf } from '../../python/model/define.js';
import { NotImplemented } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { MappingProxy } from '../../python/objects/namespaces.js';
import { hash } from '../../python/protocols/hash.js';
import { repr } from '../../python/protocols/text.js';
import { sliceCodePoints } from '../../python/text/code-points.js';
import { Pattern, patternType } from './compiled.js';
import { describePatternFlags, Flag } from './flags.js';
import { FINDERS, split, substitute } from './operations.js';

const LONGEST_SHOWN = 200;

function show({ kind, source, syntax }: Pattern): string {
  const shown = sliceCodePoints(repr(kind.fromText(source)), 0, LONGEST_SHOWN);
  const flags = describePatternFlags(syntax.flags & ~Flag.UNICODE);
  return `re.compile(${shown}${flags && `, ${flags}`})`;
}

function isSame(a: Pattern, b: Pattern): boolean {
  return a.source === b.source && a.isBytes === b.isBytes && a.syntax.flags === b.syntax.flags;
}

const definition = define(patternType, instancesOf(Pattern))
  .constants({ __module__: 're' })
  .classMethods(subscriptable)
  .getters({
    pattern: (self) => self.kind.fromText(self.source),
    flags: (self) => self.syntax.flags,
    groups: (self) => self.groupCount,
    groupindex: ({ syntax: { names } }) => (names.size > 0 ? new MappingProxy(makeDict(names)) : makeDict([])),
  })
  .methods({
    'split(string, maxsplit?)': split,
    'sub(repl, string, count?)': (self, repl, string, count) => substitute(self, repl, string, count)[0],
    'subn(repl, string, count?)': (self, repl, string, count) => new Tuple(substitute(self, repl, string, count)),
    'scanner(string, pos?, endpos?)': () => {
      throw unsupported('Pattern.scanner()');
    },
    '__eq__(other, /)': (self, other) => (other instanceof Pattern ? isSame(self, other) : NotImplemented),
    '__hash__()': (self) => hash(tuple(self.source, self.syntax.flags)),
    '__copy__()': (self) => self,
    '__deepcopy__(memo, /)': (self) => self,
    '__repr__()': show,
  });

for (const [name, find] of FINDERS) {
  definition.methods({
    [`${name}(string, pos?, endpos?)`]: (self, string, pos, endpos) => find(self, self.subject(string, pos, endpos)),
  });
}
