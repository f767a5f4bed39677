import { block, type Js, lines, quote } from '../../python/js.js';
import { fillKey } from '../../runtime/html/components.js';
import type { Slot } from '../template.js';
import { attributeEntries } from './attributes.js';
import { continueThrough, type Generator } from './generator.js';
import { propValue } from './prop-value.js';

export function generateSlot(slot: Slot, generator: Generator): Js {
  const { python } = generator;
  const fill = `fills[${quote(fillKey(slot.name))}]`;
  const entries = attributeEntries({ name: '', attributes: slot.values }, python, {
    valueFor: (value) => propValue(value, python),
  });
  const filled = `if (${fill} !== undefined) ${block(
    `const handed = ${slot.values.length > 0 ? entries : 'undefined'};`,
    continueThrough(`${fill}(out, handed, depth, at = ${slot.start})`, generator.fillsMayWait, python),
  )}`;
  if (slot.fallback.length === 0) return filled;
  return lines(
    'out = output.hold(out, "blank");',
    filled,
    `if (output.isBlank(out)) ${block('out = output.drop();', generator.statements(slot.fallback))} else out = output.keep(out);`,
  );
}
