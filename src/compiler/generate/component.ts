import { Frame } from '../../python/frame.js';
import { array, type Js, lines, quote } from '../../python/js.js';
import { TargetScope } from '../../python/scope.js';
import { fillKey, propName } from '../../runtime/html/components.js';
import type { ComponentCall, Fill } from '../template.js';
import { attributeEntries, attributeValue, groupByName, type NamedAttribute } from './attributes.js';
import { continueThrough, type Generator, type Linker } from './generator.js';
import { propValue } from './prop-value.js';

/** A component is called directly: `(render, out, fills, attrs, …props, depth)`. */
export function generateComponent(call: ComponentCall, generator: Generator): Js {
  const { python, linker } = generator;
  const isPreformatted = generator.compress && (generator.isPreformatted || call.isPreformatted);
  const inFills = generator.within({
    parent: undefined,
    isPreformatted: isPreformatted || (generator.compress && showsWhitespaceOfFills(call.name, linker)),
  });
  const fills = call.fills.map((fill) => `${quote(fillKey(fill.slot))}: ${generateFill(fill, call, inFills)}`);
  const depth = python.attempt(call, 'descend', 'render', 'out', 'depth', quote(call.name));
  const callWith = (values: readonly Js[]) => {
    const args = [
      'render',
      'out',
      fills.length > 0 ? `{\n${fills.join(',\n')}\n}` : python.unit.helper('NO_FILLS'),
      ...values,
      depth,
    ];
    return continueThrough(`${linker.reference(call.name, isPreformatted)}(${args.join(', ')})`, python);
  };
  return withArguments(call, generator, callWith);
}

/** Gives `use` the arguments for `attrs` and for each prop. They are evaluated in the order that they are written. */
function withArguments(call: ComponentCall, { python, linker, roots }: Generator, use: (values: Js[]) => Js): Js {
  const { props } = linker.template(call.name);
  const isProp = ({ name }: NamedAttribute) => props.includes(propName(name));
  const valueFor = (attribute: NamedAttribute) =>
    isProp(attribute) ? propValue(attribute, python) : attributeValue(attribute, '', python);
  const fallThrough = roots.has(call);
  const groups = [...(groupByName(call.attributes)?.values() ?? [[]])];
  if (fallThrough || groups.some((group) => group.length !== 1)) {
    const entries = attributeEntries(call, python, { fallThrough, valueFor });
    return use([`...${python.attempt(call, 'splitProps', entries, python.unit.constant(array(props.map(quote))))}`]);
  }

  const passed = groups.flat().map((attribute) => ({ attribute, variable: python.unit.uniqueName('value') }));
  const others = passed.filter(({ attribute }) => !isProp(attribute));
  const entries = others.map(({ attribute, variable }) => array([quote(attribute.name), variable]));
  const values = props.map((prop) => passed.findLast(({ attribute }) => propName(attribute.name) === prop)?.variable);
  return `{\n${lines(
    passed.map(({ attribute, variable }) => `const ${variable} = ${valueFor(attribute)} ?? null;`),
    use([
      others.length > 0 ? `new ${python.use('Dict', array(entries))}` : 'undefined',
      ...values.map((value) => value ?? 'undefined'),
    ]),
  )}\n}`;
}

function generateFill({ takes, body }: Fill, call: ComponentCall, outer: Generator): Js {
  const { unit } = outer.python;
  const scope = new TargetScope(outer.python.scope, takes);
  if (!unit.strict) scope.markSet(takes);
  const frame = new Frame(unit, 'yield');
  const inner = outer.within({ python: outer.python.within({ scope, frame }) });
  const absent = unit.strict ? unit.helper('UNBOUND') : 'null';
  const code = lines(
    takes.map(
      (name, index) => `let ${scope.locals[index]} = ${inner.python.use('slotValue', 'given', quote(name), absent)};`,
    ),
    inner.statements(body),
    'return out;',
  );
  return frame.finish(['out', 'given'], call.start, code);
}

function showsWhitespaceOfFills(component: string, linker: Linker, seen = new Set<string>()): boolean {
  if (seen.has(component)) return false;
  seen.add(component);
  return linker
    .template(component)
    .slotPlaces.some(
      (place) => place.isPreformatted || place.forwardedTo.some((next) => showsWhitespaceOfFills(next, linker, seen)),
    );
}
