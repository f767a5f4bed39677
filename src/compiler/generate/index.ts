import { pythonCompiler } from '../../python/compiler.js';
import { Frame } from '../../python/frame.js';
import { lines } from '../../python/js.js';
import { ModuleScope } from '../../python/scope.js';
import { type Generated, Unit } from '../../python/unit.js';
import type { Template } from '../template.js';
import { writeContents } from './content.js';
import { createGenerator, type Linker, type Usage } from './generator.js';
import { generateInLayouts } from './layouts.js';
import { declareVariables, generateBlocks, propParameter } from './module.js';
import { findRoots } from './roots.js';

export interface GenerateOptions extends Usage {
  readonly strict: boolean;
  readonly compress: boolean;
  readonly isInLayouts: boolean;
  readonly assembles: boolean;
}

export function generate(
  template: Template,
  linker: Linker,
  { strict, compress, isPreformatted, fillsMayWait, isInLayouts, assembles }: GenerateOptions,
): Generated {
  const unit = new Unit(template.source, strict, template.bareKeys);
  const scope = new ModuleScope(strict);
  const frame = new Frame(unit, 'yield');
  const python = pythonCompiler(unit, { scope, frame, qualifier: '' });
  const isComponent = template.role === 'component';
  const roots = new Set(isComponent && !template.reads.has('attrs') ? findRoots(template.body) : []);
  const generator = createGenerator(
    {
      template,
      linker,
      compress,
      python,
      parent: undefined,
      isPreformatted,
      fillsMayWait,
      isInFill: false,
      isInLayouts,
      assembles,
      roots,
    },
    writeContents,
  );

  const blocks = generateBlocks(template, python);
  const body = lines(
    assembles &&
      template.role === 'view' &&
      (template.isFragment ? 'page.isPartial = true;' : 'page.isBare = !render.usesLayouts;'),
    blocks,
    isInLayouts ? generateInLayouts(scope, generator) : generator.statements(template.body),
    'return out;',
  );
  const props = isComponent ? template.props.map((name) => propParameter(name, template)) : [];
  const parameters = ['render', 'out', 'fills', 'attrs', ...props, 'depth'];
  return unit.finish(frame.finish(parameters, 0, lines(declareVariables(scope, template, python), body)));
}
