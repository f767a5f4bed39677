import { variableOf } from '../../markup/function-tags.js';
import type { Content, FunctionTag } from '../template.js';
import { descendants } from '../walk.js';
import type { Analysis } from './analysis.js';
import { analyseAttribute } from './attributes.js';
import { type Directed, isNamedFill } from './directives.js';

export function analyseFunctionTag(directed: Directed, analysis: Analysis): FunctionTag {
  const { element, directives } = directed;
  const { start, name } = element;
  const takes = directives.get('let');
  if (takes && !isNamedFill(directed))
    throw analysis.error(takes, 'INVALID_DIRECTIVE', `<${name}> is a function, which has no slot to hand values over`);
  if (!analysis.surroundings.locals.includes(variableOf(name))) analysis.findings.reads.add(variableOf(name));

  const attributes = directed.attributes.map((attribute) => analyseAttribute(attribute, element, analysis));
  // Nothing is known of what the function puts around its content, which may be a <pre>.
  const children = analysis.within({ parent: name, isPreformatted: true }).content(element.children);
  if (descendants(children).some(startsDocument)) {
    const reason = `the content of <${name}> is handed to a function, so it cannot hold the doctype or <html>`;
    throw analysis.error(element, 'INVALID_SLOT', reason);
  }
  return { kind: 'function', start, name, attributes, children };
}

function startsDocument(content: Content): boolean {
  return content.kind === 'tag'
    ? /^html$/i.test(content.name)
    : content.kind === 'markup' && content.isDoctype === true;
}
