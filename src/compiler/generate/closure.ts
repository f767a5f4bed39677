import type { Frame } from '../../python/frame.js';
import type { Js } from '../../python/js.js';
import type { Generator } from './generator.js';

const PARAMETERS = ['out', 'given', 'depth'];

/**
 * Part of a file's markup as a function of its own, which sees the variables around it. V8 makes a new hidden class
 * for each closure of a generator function, so one of those is made once where it can be, and passed its variables.
 */
export function closureOf(frame: Frame, start: number, code: Js, outer: Generator): Js {
  const captured = frame.waits ? capturedBy(code, outer) : undefined;
  if (!captured) return frame.finish(PARAMETERS, start, code);
  const all = [...PARAMETERS, ...captured];
  const hoisted = outer.python.unit.constant(frame.finish(all, start, code));
  return `((${PARAMETERS.join(', ')}) => ${hoisted}(${all.join(', ')}))`;
}

/** The variables around some code that it uses. Undefined if one might change while it runs. */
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
