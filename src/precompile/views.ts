import { choosesLayout, slotsOf } from '../compiler/index.js';
import type { View } from '../engine/view.js';
import { origins, PhmlError } from '../errors/phml-error.js';
import { authored } from '../errors/source.js';
import { array, type Js, quote } from '../python/js.js';
import type { CompiledLayout, CompiledView } from '../runtime/compiled.js';
import { DEFAULT_SLOT } from '../runtime/html/components.js';
import type { Functions } from './functions.js';
import { pathLiteral } from './paths.js';

/** Each view under its file's name, with every layout and fragment that a render could ask for. */
export function describeViews(views: readonly View[], functions: Functions): Js[] {
  const isLayoutChosen = views.some(({ template }) => choosesLayout(template));
  const codeOf = ({ render, assembles }: CompiledView) =>
    `render: ${functions.reference(render)}, assembles: ${assembles}`;
  const chainOf = (layouts: readonly CompiledLayout[]) =>
    array(
      layouts.map(
        ({ render, slots }) => `{ render: ${functions.reference(render)}, slots: ${array(slots.map(quote))} }`,
      ),
    );

  const fragmentOf = (view: View, id: string): Js => {
    try {
      return `{ ${codeOf(view.fragment(id))} }`;
    } catch (error) {
      const origin = error instanceof PhmlError && error.code === 'INVALID_FRAGMENT' && origins.get(error);
      if (!origin) throw error;
      const [place] = origin.places;
      return JSON.stringify({ reason: origin.reason, offset: place && authored(place).offset });
    }
  };

  return views.map((view) => {
    const { source, template } = view;
    const canBeLayout = isLayoutChosen && slotsOf(template).includes(DEFAULT_SLOT);
    const fields = [
      `source: ${functions.source(source)}`,
      codeOf(view),
      `layouts: ${chainOf(view.layouts(undefined))}`,
      ...(canBeLayout ? [`asLayout: ${chainOf(view.layouts(source.file))}`] : []),
      `fragments: new Map(${array(view.ids.map((id) => array([quote(id), fragmentOf(view, id)])))})`,
    ];
    return array([pathLiteral(source.file), `{ ${fields.join(', ')} }`]);
  });
}
