import type { CompiledLayout, Fill, Fills, Rendering } from '../compiled.js';
import { duringRender, Failure } from '../failure.js';
import type { SourceModule } from '../imports/source-module.js';
import { offTheClock } from '../python/allowance.js';
import { typeName } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { UNBOUND } from '../python/statements/variables.js';
import { LAYER, type Render, variablesFrom } from '../render.js';

/** The layouts for the value of a page's `Layout`, which is `UNBOUND` if the page has not set it. */
export function chooseLayouts(render: Render, choice: unknown): readonly CompiledLayout[] {
  if (choice == null || !render.usesLayouts) return [];
  const name = asStr(choice);
  if (name !== undefined || choice === UNBOUND) return offTheClock(() => duringRender(() => render.view.layouts(name)));
  throw new Failure(
    'INVALID_LAYOUT',
    `Layout must be None or a name such as "admin/layout", not a '${typeName(choice)}'`,
  );
}

/** Like no `fillKey`, so no page can fill it. */
export const XML_SLOT = 'xml';

/** Those of a page's layouts that are not HTML. */
export function xmlLayouts(layouts: readonly CompiledLayout[]): readonly CompiledLayout[] {
  return layouts.filter(({ slots }) => slots.includes(XML_SLOT));
}

/** Which layout takes the fill that a page has marked with `slot`: the innermost that can, or -1. */
export function takerOf(layouts: readonly CompiledLayout[], key: string): number {
  return layouts.findIndex(({ slots }) => slots.includes(key));
}

/** Renders a page inside its layouts. `own` holds the page's variables, if it has any. */
export function inLayouts(
  render: Render,
  out: string,
  layouts: readonly CompiledLayout[],
  content: Fill,
  named: Fills,
  own: object | undefined,
): Rendering {
  const variables = own ? withOwn(render.variables, own) : render.variables;
  if (!render.environment.trust)
    for (const { check } of layouts) offTheClock(() => render.warnings.check(check, variables));
  const enter = (index: number, before: string, depth: number): Rendering => {
    const layout = layouts[index];
    if (!layout) return content(before, undefined, inLayer(layouts.length, depth));
    const fills: Record<string, Fill> = { $default: (inner, _given, at) => enter(index - 1, inner, at) };
    for (const key of layout.slots) {
      const fill = named[key];
      if (!fill || takerOf(layouts, key) !== index) continue;
      fills[key] = (inner, given, at) => fill(inner, given, inLayer(layouts.length, at));
    }
    const layer = layouts.length - index - 1;
    return layout.render(render, before, fills, variables, inLayer(layer, layer === 0 ? depth : depth + 1));
  };
  return enter(layouts.length - 1, out, 0);
}

function withOwn(exposed: object, own: object): object {
  const variables = variablesFrom(exposed, own);
  for (const name in own) if (Reflect.get(own, name) === UNBOUND) Reflect.deleteProperty(variables, name);
  return variables;
}

function inLayer(layer: number, depth: number): number {
  return layer * LAYER + (depth % LAYER);
}

/** The variables of a page that has `import *`, whose names are known only now. */
export function variablesOf(module: SourceModule): object {
  return Object.fromEntries(module.names().map((name) => [name, module.get(name)]));
}
