import { meaningOf } from '../../markup/directives.js';
import { DEFAULT_SLOT } from '../../runtime/html/components.js';
import type { Slot } from '../template.js';
import type { Analysis } from './analysis.js';
import { analyseAttribute, literalValue } from './attributes.js';
import { type Directed, isSlotAttribute } from './directives.js';

export function analyseSlot({ element, attributes }: Directed, analysis: Analysis): Slot {
  const naming = attributes.find((attribute) => meaningOf(attribute.name, 'slot').name === 'name');
  const name = naming ? literalValue(naming, element, analysis) : DEFAULT_SLOT;
  const { slotNames, slotPlaces } = analysis.findings;
  if (slotNames.includes(name)) {
    const reason = `the slot "${name}" is here twice, which only different branches of one condition chain allow`;
    throw analysis.error(element, 'INVALID_SLOT', reason);
  }
  slotNames.push(name);
  slotPlaces.push(analysis.surroundings);

  const values = attributes
    .filter((attribute) => attribute !== naming && !isSlotAttribute(attribute))
    .map((attribute) => analyseAttribute(attribute, element, analysis));
  return { kind: 'slot', start: element.start, name, values, fallback: analysis.content(element.children) };
}
