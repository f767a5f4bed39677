import type { Placed } from '../../python/context.js';
import { Frame } from '../../python/frame.js';
import { type Js, lines, quote } from '../../python/js.js';
import { TargetScope } from '../../python/scope.js';
import { fillKey } from '../../runtime/html/components.js';
import type { Fill } from '../template.js';
import type { Generator, Renderer } from './generator.js';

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
    inner.statements(body),
    'return out;',
  );
  const captured = frame.waits ? capturedBy(code, outer) : undefined;
  if (!captured) return { js: frame.finish(PARAMETERS, place.start, code), mayWait: frame.waits };
  // V8 makes a new hidden class for each closure of a generator function, so this one is made once, and passed its variables.
  const all = [...PARAMETERS, ...captured];
  const hoisted = unit.constant(frame.finish(all, place.start, code));
  return { js: `((${PARAMETERS.join(', ')}) => ${hoisted}(${all.join(', ')}))`, mayWait: true };
}

const PARAMETERS = ['out', 'given', 'depth'];

/** The variables around a fill that its code uses. Undefined if one might change while the fill runs. */
function capturedBy(code: Js, { python: { scope, unit }, isInLayouts }: Generator): Js[] | undefined {
  const variables = new Set([
    'render',
    'output',
    'page',
    'modules',
    'fills',
    'attrs',
    ...(isInLayouts ? ['layouts'] : []),
  ]);
  for (const [, js = '', name = '', assignment] of code.matchAll(/(\$(\p{ID_Continue}+)(?:\$\d+)?)( = )?/gu)) {
    const variable = scope.resolve(name);
    if (variable.kind === 'member' || variable.js !== js) continue;
    if (assignment || unit.hasGlobalStatement) return undefined;
    variables.add(js);
  }
  return [...variables];
}
