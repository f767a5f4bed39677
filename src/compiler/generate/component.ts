import { array, block, type Js, lines, quote } from '../../python/js.js';
import { propName } from '../../runtime/html/components.js';
import { refuseMisspeltProps } from '../mistakes/props.js';
import type { Callee, ComponentCall, Template } from '../template.js';
import { attributeEntries, attributeValue, groupByName, type NamedAttribute } from './attributes.js';
import { generateFills } from './fill.js';
import { refuseRivalFunction } from './function-tag.js';
import { checkOutput, continueThrough, type Generator, type Linker } from './generator.js';
import { propValue } from './prop-value.js';

/** A component is called directly: `(render, out, fills, attrs, …props, depth)`. */
export function generateComponent(call: ComponentCall, generator: Generator): Js {
  const { python, linker } = generator;
  refuseMisspeltProps(generator.template.source, call, linker.template(call.name, call.dialect));
  const isPreformatted = generator.compress && (generator.isPreformatted || call.isPreformatted);
  const inFills = generator.within({
    isPreformatted: isPreformatted || (generator.compress && showsWhitespaceOfFills(call, linker)),
  });
  const fills = generateFills(call.fills, call, inFills);
  const depth = python.attempt(call, 'descend', 'render', 'depth', quote(call.name));
  const callWith = (values: readonly Js[]) => {
    const args = ['render', 'out', fills.js, ...values, depth];
    const { js, mayWait } = linker.reference(call.name, { isPreformatted, fillsMayWait: fills.mayWait }, call.dialect);
    return lines(checkOutput(call, python), continueThrough(`${js}(${args.join(', ')})`, mayWait, python));
  };
  return lines(refuseRivalFunction(call, generator), withArguments(call, generator, callWith));
}

/** Gives `use` the arguments for `attrs` and for each prop. They are evaluated in the order that they are written. */
function withArguments(call: ComponentCall, { python, linker, roots }: Generator, use: (values: Js[]) => Js): Js {
  const { props, propIndex } = linker.template(call.name, call.dialect);
  const isProp = ({ name }: NamedAttribute) => propIndex.has(propName(name));
  const valueFor = (attribute: NamedAttribute) =>
    isProp(attribute) ? propValue(attribute, python) : attributeValue(attribute, '', python);
  const fallThrough = roots.has(call);
  const groups = [...(groupByName(call.attributes)?.values() ?? [[]])];
  const mark = call.classMark;
  if (fallThrough || groups.some((group) => group.length !== 1) || (mark && mark.value === undefined)) {
    const own = attributeEntries(call, python, { valueFor });
    const marked = mark ? python.attempt(call, 'withClassMark', own, quote(mark.name)) : own;
    const entries = fallThrough ? `[...${marked}, ...(attrs?.entries() ?? [])]` : marked;
    const split = python.attempt(call, 'splitProps', entries, python.unit.constant(array(props.map(quote))));
    return block(`const values = ${split};`, use(['...values']));
  }

  const passed = groups.flat().map((attribute) => ({ attribute, variable: python.unit.uniqueName('value') }));
  const others = passed.filter(({ attribute }) => !isProp(attribute));
  const entries = others.map(({ attribute, variable }) => array([quote(attribute.name), variable]));
  if (mark?.value) entries.push(array([quote(mark.name), quote(mark.value)]));
  const variables = new Map(passed.map(({ attribute, variable }) => [propName(attribute.name), variable]));
  return block(
    passed.map(({ attribute, variable }) => `const ${variable} = ${valueFor(attribute)} ?? null;`),
    use([
      entries.length > 0 ? `new ${python.use('Dict', array(entries))}` : 'undefined',
      ...props.map((prop) => variables.get(prop) ?? 'undefined'),
    ]),
  );
}

function showsWhitespaceOfFills(call: Callee, linker: Linker, seen = new Set<Template>()): boolean {
  const template = linker.template(call.name, call.dialect);
  if (seen.has(template)) return false;
  seen.add(template);
  return template.slotPlaces.some(
    (place) => place.isPreformatted || place.forwardedTo.some((next) => showsWhitespaceOfFills(next, linker, seen)),
  );
}
