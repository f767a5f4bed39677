import { meaningOf } from '../../markup/directives.js';
import { DEFAULT_SLOT } from '../../runtime/html/components.js';
import type { Slot } from '../template.js';
import type { Analysis } from './analysis.js';
import { analyseAttribute, literalValue } from './attributes.js';
import { type Directed, isSlotAttribute } from './directives.js';

export function analyseSlot({ element, attributes }: Directed, analysis: Analysis): Slot {
  const naming = attributes.find((attribute) => meaningOf(attribute.name, 'slot').name === 'name');
  const name = naming ? literalValue(naming, element, analysis) : DEFAULT_SLOT;
  analysis.findings.slotPlaces.push(analysis.surroundings);
  const looksNative = element.name === 'slot' && analysis.surroundings.isInClientTemplate === true;

  const values = attributes
    .filter((attribute) => attribute !== naming && !isSlotAttribute(attribute))
    .map((attribute) => analyseAttribute(attribute, element, analysis));
  return {
    kind: 'slot',
    start: element.start,
    name,
    looksNative,
    values,
    fallback: analysis.content(element.children),
  };
}
