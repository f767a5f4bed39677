import { block, type Js, quote } from '../../python/js.js';
import { fillKey } from '../../runtime/html/components.js';
import type { Slot } from '../template.js';
import { attributeEntries } from './attributes.js';
import { capture, continueThrough, type Generator } from './generator.js';
import { propValue } from './prop-value.js';

export function generateSlot(slot: Slot, generator: Generator): Js {
  const { python } = generator;
  const fill = `fills[${quote(fillKey(slot.name))}]`;
  const given = attributeEntries({ name: '', attributes: slot.values }, python, {
    valueFor: (value) => propValue(value, python),
  });
  const call = continueThrough(
    `${fill}(out, ${slot.values.length > 0 ? given : 'undefined'}, at = ${slot.start})`,
    python,
  );
  const filled = `if (${fill} !== undefined) ${block(call)}`;
  if (slot.fallback.length === 0) return filled;

  return capture(filled, python, (before) => {
    const fallback = block(`out = ${before};`, generator.statements(slot.fallback));
    return `if (${python.use('isOnlyWhitespace', 'out')}) ${fallback} else out = ${before} + out;`;
  });
}
