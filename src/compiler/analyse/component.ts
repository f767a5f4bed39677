import { letNames } from '../../markup/code.js';
import { meaningOf } from '../../markup/directives.js';
import { componentName } from '../../markup/tags.js';
import type { Element } from '../../markup/tree.js';
import { DEFAULT_SLOT } from '../../runtime/html/components.js';
import type { ComponentCall, Content, Fill, FunctionTag } from '../template.js';
import type { Analysis } from './analysis.js';
import { analyseAttribute, literalValue } from './attributes.js';
import { type AnalyseElement, analyseChain, branchesFor } from './chain.js';
import { type Directed, isNamedFill } from './directives.js';
import { analyseFunctionTag } from './function-tag.js';
import { classMarkOf } from './scoped-styles.js';
import { groupSiblings, isFiller, membersOf, type Sibling } from './siblings.js';
import { mayShowWhitespace } from './whitespace.js';

type AnalyseSibling = (sibling: Sibling, analysis: Analysis) => Content[];

export function analyseComponent(
  directed: Directed,
  analysis: Analysis,
  analyseSibling: AnalyseSibling,
  analyseElement: AnalyseElement,
): ComponentCall | FunctionTag {
  const { element } = directed;
  const name = componentName(element.name);
  if (!analysis.file.components.has(name)) {
    if (analysis.file.mayBind(element.name)) return analyseFunctionTag(directed, analysis);
    throw analysis.error(element, 'UNKNOWN_COMPONENT', analysis.file.components.explainMissing(element.name));
  }
  const attributes = directed.attributes.map((attribute) => analyseAttribute(attribute, element, analysis));

  const isPreformatted = analysis.surroundings.isPreformatted || attributes.some(mayShowWhitespace);
  const dialect = analysis.surroundings.isXml ? 'xml' : analysis.file.dialect === 'either' ? 'either' : 'html';
  const inner = analysis.within({
    isPreformatted,
    parent: undefined,
    forwardedTo: [...analysis.surroundings.forwardedTo, { name, dialect }],
  });
  const siblings = groupSiblings(element.children, true, analysis);
  const fills = declareFills(directed, siblings, analysis);
  const withinFill = (slot: string) => inner.binding(fills.get(slot)?.takes ?? []);

  for (const sibling of siblings) {
    const slots = membersOf(sibling).map((member) => slotOf(member.element, analysis));
    const [first = DEFAULT_SLOT] = slots;
    if (sibling.type !== 'chained') {
      for (const content of analyseSibling(sibling, withinFill(first))) fills.get(first)?.body.push(content);
      continue;
    }
    const takes = [...new Set(slots)].flatMap((slot) => fills.get(slot)?.takes ?? []);
    const chain = analyseChain(sibling, inner.binding(takes), analyseElement);
    for (const slot of new Set(slots)) fills.get(slot)?.body.push(branchesFor(slot, chain, slots));
  }
  return {
    kind: 'component',
    start: element.start,
    name,
    writtenName: element.name,
    dialect,
    attributes,
    isPreformatted,
    classMark: classMarkOf(element, analysis.file.scoping),
    fills: [...fills.values()],
  };
}

type OpenFill = Fill & { takes: string[]; body: Content[] };

/** The fills that the caller wrote, still empty, with the names that each takes. */
function declareFills(call: Directed, siblings: readonly Sibling[], analysis: Analysis): Map<string, OpenFill> {
  const namesOf = ({ directives }: Directed) => {
    const attribute = directives.get('let');
    return attribute ? letNames(analysis.source, attribute) : [];
  };
  const fills = new Map<string, OpenFill>();
  const declare = (slot: string, takes: readonly string[]) => {
    fills.set(slot, { slot, takes: [...new Set([...(fills.get(slot)?.takes ?? []), ...takes])], body: [] });
  };
  const shared = isNamedFill(call) ? [] : namesOf(call);

  for (const sibling of siblings) {
    const members = membersOf(sibling).filter(({ element }) => element.kind !== 'python');
    for (const member of members) {
      const own = isNamedFill(member) ? namesOf(member) : [];
      declare(slotOf(member.element, analysis), own.length > 0 ? own : shared);
    }
    if (sibling.type !== 'directed' && sibling.type !== 'chained' && !isFiller(sibling)) declare(DEFAULT_SLOT, shared);
  }
  return fills;
}

/** A `<For>` or a fragment leaves no tag, so unless it names a slot itself it goes where its children do. */
function slotOf(element: Element, analysis: Analysis): string {
  const attribute = element.attributes.find(
    ({ name }) => (element.raw ? name : meaningOf(name, element.kind).name).toLowerCase() === 'slot',
  );
  if (attribute && element.raw !== 'inherited') return literalValue(attribute, element, analysis);
  if (element.kind !== 'loop' && element.kind !== 'fragment') return DEFAULT_SLOT;

  const [slot = DEFAULT_SLOT, other] = new Set(
    element.children.flatMap((child) => {
      if (child.type !== 'element') return isFiller(child) ? [] : [DEFAULT_SLOT];
      return child.kind === 'python' ? [] : [slotOf(child, analysis)];
    }),
  );
  if (other === undefined) return slot;
  const reason = `this <${element.name}> holds content for both "${slot}" and "${other}": write one for each slot`;
  throw analysis.error(element, 'INVALID_SLOT', reason);
}
