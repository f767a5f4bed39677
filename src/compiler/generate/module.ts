import type { Context } from '../../python/context.js';
import { array, block, type Js, lines, quote } from '../../python/js.js';
import { accessorsOf } from '../../python/module.js';
import type { ModuleScope } from '../../python/scope.js';
import { builtinNamed, writeVariable } from '../../python/variables.js';
import { builtinsReadAsData } from '../builtin-names.js';
import { LAYOUT, type PropsDeclaration, type Template } from '../template.js';

/** The parameter that a component takes a prop in. Undefined there means that it was not passed. */
export function propParameter(name: string, { propIndex }: Template): Js {
  return `prop${propIndex.get(name)}`;
}

/** The `<python>` blocks. */
export function generateBlocks(template: Template, python: Context): Js {
  return lines(
    template.module.map((step) =>
      step.nodeType === 'Props' ? bindProps(step, template, python) : python.statements([step]),
    ),
  );
}

/** All defaults are evaluated before any prop is bound, as they would be in a dict. A view's or a layout's props are its variables. */
function bindProps({ props }: PropsDeclaration, template: Template, python: Context): Js {
  const values = props.map(({ name, fallback }, index) => {
    const passed = template.role === 'component' ? propParameter(name, template) : exposedOr(name, 'undefined');
    return `const bound${index} = ${passed} !== undefined ? ${passed} : ${python.expression(fallback)};`;
  });
  const entries = array(props.map(({ name }, index) => array([quote(name), `bound${index}`])));
  return block(
    values,
    props.map(({ name }, index) => `${writeVariable(name, `bound${index}`, python)};`),
    template.reads.has('Props') && `${writeVariable('Props', `new ${python.use('Dict', entries)}`, python)};`,
  );
}

/** Each top-level name starts as the prop, the exposed variable or the builtin of that name, whichever there is first. */
export function declareVariables(scope: ModuleScope, template: Template, python: Context): Js {
  const isComponent = template.role === 'component';
  const asData = builtinsReadAsData(template);
  const declarations = [...scope.variables].map(([name, variable]) => {
    if (isComponent && name === 'attrs') return `let ${variable} = attrs ?? new ${python.use('Dict')};`;
    if (template.role !== 'view' && name === 'slots') return `let ${variable} = ${python.use('slotNames', 'fills')};`;
    // Locals are never options: only the page's own Python chooses its layout.
    if (name === LAYOUT && template.role === 'view' && template.assigns.has(name))
      return `let ${variable} = ${unsetLayout(template, python)};`;
    const value = exposedOr(name, fallbackFor(name, asData, python) ?? 'undefined');
    if (template.declaresProps || !template.propIndex.has(name)) return `let ${variable} = ${value};`;
    const passed = propParameter(name, template);
    return `let ${variable} = ${passed} !== undefined ? ${passed} : ${value};`;
  });
  const module =
    scope.isOpen && `const module = new ${python.use('SourceModule', '"__main__"')}.expose(${accessorsOf(scope)});`;
  const variables = `const variables = ${template.role === 'layout' ? 'attrs' : 'render.variables'};`;
  return lines('const { output, page, environment: { modules } } = render;', variables, declarations, module);
}

/** What every object inherits is no variable. V8 answers each `in` from the object's shape, which it cannot do for `hasOwn`. */
function exposedOr(name: string, fallback: Js): Js {
  const key = quote(name);
  const isExposed = `${key} in Object.prototype ? Object.hasOwn(variables, ${key}) : ${key} in variables`;
  return `((${isExposed}) ? variables[${key}] : ${fallback})`;
}

/** What `Layout` is until the page sets it. Without `strict`, a read does not check for `UNBOUND`. */
export function unsetLayout({ reads }: Template, { unit }: Context): Js {
  return reads.has(LAYOUT) && !unit.strict ? 'undefined' : unit.helper('UNBOUND');
}

function fallbackFor(name: string, asData: ReadonlySet<string>, { unit, use }: Context): Js | undefined {
  if (name === 'slots') return use('slotNames', 'fills');
  const builtin = asData.has(name) ? undefined : builtinNamed(name, unit);
  return builtin ?? (unit.strict ? unit.helper('UNBOUND') : undefined);
}
