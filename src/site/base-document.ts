import type { Template } from '../compiler/index.js';
import type { Layout, Library } from '../engine/library.js';
import type { CompiledLayout } from '../runtime/compiled.js';

const HEAD = `<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{ title }}</title><link @if="icon" rel="icon" :href="icon">
</head>`;

const compiled = new WeakMap<Library, Map<string, Layout>>();

export interface Defaults {
  readonly title: string;
  readonly icon: string | undefined;
}

/** A page's layouts, from the innermost, with the base document around them unless they are one themselves. */
export function inBaseDocument(
  layouts: readonly Layout[],
  page: Template | undefined,
  { title, icon }: Defaults,
  library: Library,
): CompiledLayout[] {
  const chain = layouts.map((layout) => withVariables(layout, (given) => ({ title, ...given })));
  if (layouts.at(-1)?.isDocument) return chain;
  const outermost = layouts.at(-1)?.template ?? page;
  const hasBody = outermost?.body.some((content) => content.kind === 'tag' && content.part === 'body');
  const base = baseAround(hasBody ? '<Slot />' : '<body>\n<Slot /></body>', library);
  return [...chain, withVariables(base, (given) => ({ title: given.title ?? title, icon }))];
}

function baseAround(body: string, library: Library): Layout {
  const bases = compiled.get(library) ?? new Map<string, Layout>();
  const text = `<!DOCTYPE html>\n<html>\n${HEAD}\n${body}\n</html>\n`;
  const base = bases.get(body) ?? library.compileLayout({ file: '<base document>', text });
  compiled.set(library, bases.set(body, base));
  return base;
}

function withVariables(
  { render, ...rest }: CompiledLayout,
  change: (given: Record<string, unknown>) => object,
): CompiledLayout {
  return {
    ...rest,
    render: (state, out, fills, given, depth) => render(state, out, fills, change(Object(given)), depth),
  };
}
