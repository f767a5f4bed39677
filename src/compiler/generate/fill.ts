import type { Placed } from '../../python/context.js';
import { Frame } from '../../python/frame.js';
import { lines, quote } from '../../python/js.js';
import { TargetScope } from '../../python/scope.js';
import { fillKey } from '../../runtime/html/components.js';
import type { Fill } from '../template.js';
import { closureOf } from './closure.js';
import type { Generator, Renderer } from './generator.js';
import { generateShadowStyles } from './tag.js';

/** Fills are closures, so they see the variables of the file that they are written in. */
export function generateFills(fills: readonly Fill[], place: Placed, generator: Generator): Renderer {
  if (fills.length === 0) return { js: generator.python.unit.helper('NO_FILLS'), mayWait: false };
  const generated = fills.map((fill) => ({ key: quote(fillKey(fill.slot)), ...generateFill(fill, place, generator) }));
  return {
    js: `{\n${generated.map(({ key, js }) => `${key}: ${js}`).join(',\n')}\n}`,
    mayWait: generated.some(({ mayWait }) => mayWait),
  };
}

export function generateFill({ takes, body }: Omit<Fill, 'slot'>, place: Placed, outer: Generator): Renderer {
  const { unit } = outer.python;
  const scope = new TargetScope(outer.python.scope, takes);
  if (!unit.strict) scope.markSet(takes);
  const frame = new Frame(unit, 'yield');
  const inner = outer.within({ python: outer.python.within({ scope, frame }), parent: undefined, isInFill: true });
  const absent = unit.strict ? unit.helper('UNBOUND') : 'null';
  const code = lines(
    takes.map(
      (name, index) => `let ${scope.locals[index]} = ${inner.python.use('slotValue', 'given', quote(name), absent)};`,
    ),
    generateShadowStyles(inner),
    inner.statements(body),
    'return out;',
  );
  return { js: closureOf(frame, place.start, code, outer), mayWait: frame.waits };
}
