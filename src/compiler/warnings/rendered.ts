import type { Check } from '../../runtime/compiled.js';
import { propName } from '../../runtime/html/components.js';
import type { Attribute, Template } from '../template.js';
import { descendants } from '../walk.js';
import { warningsOf } from './index.js';
import type { Neighbours, Premise, TemplateWarning } from './warning.js';

/** All the views that use a component share its warnings, so that each is reported once. */
const known = new WeakMap<Template, readonly TemplateWarning[]>();

/** The warnings of a file and of all the components under it, less those that a render's variables disprove. */
export function checkOf(template: Template, neighbours: Neighbours): Check {
  const files = Array.from(attributesPassedUnder(template, neighbours), ([file, passed]) => {
    const warnings = known.get(file) ?? warningsOf(file, neighbours);
    known.set(file, warnings);
    return { warnings, passed: file.declaresProps ? [] : passed };
  });
  return (variables) =>
    files.flatMap(({ warnings, passed }) =>
      warnings.filter(({ premise }) => !premise || holds(premise, passed, variables)),
    );
}

function attributesPassedUnder(template: Template, { templateOf }: Neighbours): Map<Template, Attribute[]> {
  const passed = new Map<Template, Attribute[]>([[template, []]]);
  for (const file of passed.keys()) {
    for (const call of descendants(file.body)) {
      if (call.kind !== 'component') continue;
      const callee = templateOf(call.name, call.dialect);
      const attributes = passed.get(callee) ?? [];
      attributes.push(...call.attributes);
      passed.set(callee, attributes);
    }
  }
  return passed;
}

/** In doubt it does not hold: `@attrs` may pass any name, and a local may be undefined. */
function holds({ name, isGiven }: Premise, passed: readonly Attribute[], variables: object): boolean {
  if (passed.some((attribute) => attribute.kind !== 'spread' && propName(attribute.name) === name)) return isGiven;
  if (Object.hasOwn(variables, name)) return isGiven && Reflect.get(variables, name) !== undefined;
  return !isGiven && !passed.some(({ kind }) => kind === 'spread');
}
