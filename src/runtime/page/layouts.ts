import type { CompiledLayout, Fill, Fills, Rendering, Steps } from '../compiled.js';
import { duringRender, Failure } from '../failure.js';
import { DEFAULT_SLOT, fillKey } from '../html/components.js';
import type { SourceModule } from '../imports/source-module.js';
import { typeName } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { UNBOUND } from '../python/statements/variables.js';
import { type Render, variablesFrom } from '../render.js';
import type { Page } from './page.js';

/** The layouts for the value of a page's `Layout`, which is `UNBOUND` if the page has not set it. */
export function chooseLayouts(render: Render, choice: unknown): readonly CompiledLayout[] {
  if (choice == null || !render.usesLayouts) return [];
  const name = asStr(choice);
  if (name !== undefined || choice === UNBOUND) return duringRender(() => render.view.layouts(name));
  throw new Failure(
    'INVALID_LAYOUT',
    `Layout must be None or a name such as "admin/layout", not a '${typeName(choice)}'`,
  );
}

/** Whether a layout takes what a page has marked with `slot`. If none does, it stays where it is written. */
export function hasSlot(layouts: readonly CompiledLayout[], slot: string): boolean {
  return layouts.some(({ slots }) => slots.includes(slot));
}

/** Renders a page inside its layouts. `variables` holds the page's own. */
export function inLayouts(
  render: Render,
  out: string,
  layouts: readonly CompiledLayout[],
  content: Fill,
  named: Fills,
  own: object,
): Rendering {
  const { page } = render;
  const variables = variablesFrom(render.variables, own);
  for (const name in own) if (Reflect.get(own, name) === UNBOUND) Reflect.deleteProperty(variables, name);
  let inner = inLayer(page, layouts.length, content);
  const unclaimed: Record<string, Fill> = { ...named };
  for (const [index, layout] of layouts.entries()) {
    const fills: Record<string, Fill> = { [fillKey(DEFAULT_SLOT)]: inner };
    for (const key of layout.slots.map(fillKey)) {
      const fill = unclaimed[key];
      if (!fill) continue;
      fills[key] = inLayer(page, layouts.length, fill);
      delete unclaimed[key];
    }
    const around: Fill = (before, _given, depth) => layout.render(render, before, fills, variables, depth + 1);
    inner = inLayer(page, layouts.length - index - 1, around);
  }
  return inner(out, undefined, layouts.length > 0 ? -1 : 0);
}

/** Tells the page whose markup is rendering, so that a page's head wins over those of its layout's components. */
function inLayer(page: Page, layer: number, fill: Fill): Fill {
  return (out, given, depth) => {
    const outer = page.layer;
    page.layer = layer;
    const rendering = fill(out, given, depth);
    if (typeof rendering !== 'string') return returningTo(page, outer, rendering);
    page.layer = outer;
    return rendering;
  };
}

function* returningTo(page: Page, layer: number, steps: Steps): Steps {
  const out = yield* steps;
  page.layer = layer;
  return out;
}

/** The variables of a page that has `import *`, whose names are known only now. */
export function variablesOf(module: SourceModule): object {
  return Object.fromEntries(module.names().map((name) => [name, module.get(name)]));
}
