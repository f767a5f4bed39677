import { variableOf } from '../../markup/function-tags.js';
import type { Context } from '../../python/context.js';
import { block, type Js, lines, quote } from '../../python/js.js';
import { ModuleScope } from '../../python/scope.js';
import { readVariable } from '../../python/variables.js';
import type { ComponentCall, FunctionTag } from '../template.js';
import { attributeEntries } from './attributes.js';
import { checkOutput, type Generator } from './generator.js';
import { propValue } from './prop-value.js';

/** The props are evaluated, then the content, which is held apart from the output; then the function runs. */
export function generateFunctionTag(tag: FunctionTag, generator: Generator): Js {
  const { python, roots } = generator;
  const [props, html] = [python.unit.uniqueName('props'), python.unit.uniqueName('html')];
  const entries = attributeEntries(tag, python, {
    fallThrough: roots.has(tag),
    valueFor: (attribute) => propValue(attribute, python),
  });
  const content = generator.within({ parent: undefined, isPreformatted: true }).statements(tag.children);
  const variable = readVariable(variableOf(tag.name), tag, python);
  return block(
    checkOutput(tag, python),
    `const ${props} = ${entries};`,
    `let ${html} = "";`,
    content && lines('out = output.hold(out, "whole");', content, `${html} = out;`, 'out = output.drop();'),
    `${html} = ${python.attempt(tag, 'renderFunctionTag', quote(tag.name), variable, props, html)};`,
    `if (typeof ${html} !== "string") ${html} = ${python.frame.wait(html)};`,
    `out += ${html};`,
  );
}

/** A component file must not hide a function of its name. Only a template whose Python may bind that name pays for this. */
export function refuseRivalFunction(call: ComponentCall, { python, template }: Generator): Js {
  const name = variableOf(call.writtenName);
  const variable = template.assigns.has(name) || importsEverything(python) ? python.scope.resolve(name) : undefined;
  if (!variable || variable.kind === 'member') return '';
  return `${python.attempt(call, 'refuseRivalFunction', quote(call.writtenName), variable.js)};`;
}

function importsEverything({ scope: { module } }: Context): boolean {
  return module instanceof ModuleScope && module.isOpen;
}
