import type { Source } from '../../errors/source.js';
import { bindingsOf, namesAssignedBy } from './bindings.js';
import { syntaxError } from './errors.js';
import { firstRepeat } from './first-repeat.js';
import type { Expression, Node, Pattern } from './nodes.js';
import { childrenOf } from './walk.js';

export function checkPatterns({ cases }: Node<'Match'>, source: Source): void {
  for (const [index, { pattern, guard }] of cases.entries()) {
    if (pattern.nodeType === 'MatchStar') throw syntaxError(source, pattern.start, 'invalid syntax');
    if (!guard && index < cases.length - 1) checkRefutable(pattern, source);
    checkPattern(pattern, new Set(), source);
  }
}

function checkRefutable(pattern: Pattern, source: Source): void {
  if (pattern.nodeType === 'MatchOr') for (const option of pattern.patterns) checkRefutable(option, source);
  if (pattern.nodeType !== 'MatchAs') return;
  if (pattern.pattern) checkRefutable(pattern.pattern, source);
  else {
    const what = pattern.name && pattern.name !== '_' ? `name capture '${pattern.name}'` : 'wildcard';
    throw syntaxError(source, pattern.start, `${what} makes remaining patterns unreachable`);
  }
}

function checkPattern(pattern: Pattern, captured: Set<string>, source: Source): void {
  if (pattern.nodeType === 'MatchOr')
    for (const option of pattern.patterns.slice(0, -1)) checkRefutable(option, source);
  const fault = faultIn(pattern);
  if (fault) throw syntaxError(source, pattern.start, fault);

  if (pattern.nodeType === 'MatchOr') {
    const before = new Set(captured);
    for (const [index, option] of pattern.patterns.entries()) {
      checkPattern(option, index === 0 ? captured : new Set(before), source);
    }
    return;
  }
  for (const child of childrenOf(pattern)) if (isPattern(child)) checkPattern(child, captured, source);
  const [name] = namesAssignedBy(pattern);
  if (!name) return;
  if (captured.has(name)) throw syntaxError(source, pattern.start, `multiple assignments to name '${name}' in pattern`);
  captured.add(name);
}

function isPattern(node: Node): node is Pattern {
  return node.nodeType.startsWith('Match');
}

function faultIn(pattern: Pattern): string | undefined | false {
  switch (pattern.nodeType) {
    case 'MatchValue':
      return !isValue(pattern.value) && 'patterns may only match literals and attribute lookups';
    case 'MatchSequence': {
      const stars = pattern.patterns.filter(({ nodeType }) => nodeType === 'MatchStar');
      return stars.length > 1 && 'multiple starred names in sequence pattern';
    }
    case 'MatchMapping': {
      if (pattern.rest === '_' || !pattern.keys.every(isValue)) return 'invalid syntax';
      const key = firstRepeat(
        pattern.keys.flatMap((key) => (key.nodeType === 'Constant' && !key.kind ? [key.value] : [])),
      );
      return (
        key !== undefined && `mapping pattern checks duplicate key (${typeof key === 'string' ? `'${key}'` : key})`
      );
    }
    case 'MatchClass': {
      const [keyword] = pattern.kwd_patterns;
      if (keyword && pattern.patterns.some(({ start }) => start > keyword.start)) {
        return 'positional patterns follow keyword patterns';
      }
      const name = firstRepeat(pattern.kwd_attrs);
      return name && `attribute name repeated in class pattern: ${name}`;
    }
    case 'MatchOr': {
      const names = new Set(pattern.patterns.map((option) => [...bindingsOf([option]).assigned].sort().join()));
      return names.size > 1 && 'alternative patterns bind different names';
    }
    default:
      return undefined;
  }
}

function isValue({ nodeType }: Expression): boolean {
  return nodeType === 'Constant' || nodeType === 'Attribute' || nodeType === 'UnaryOp';
}
