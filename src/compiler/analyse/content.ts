import { BYTES_PER_NODE, reserve } from '../../heap.js';
import { statementsOf } from '../../markup/code.js';
import { meaningOf } from '../../markup/directives.js';
import type { Element, Node } from '../../markup/tree.js';
import { isXmlDeclaration } from '../../markup/xml.js';
import type { Content } from '../template.js';
import type { Analysis } from './analysis.js';
import { analyseChain, branchesFor } from './chain.js';
import { analyseComponent } from './component.js';
import { type Directed, isSlotAttribute, isUnconditional } from './directives.js';
import { analyseMarkdown } from './markdown.js';
import { sealed } from './sealed.js';
import { analyseSection } from './section.js';
import { groupSiblings, membersOf, type Sibling } from './siblings.js';
import { analyseSlot } from './slot.js';
import { analyseTag } from './tag.js';

export function analyseSiblings(nodes: readonly Node[], analysis: Analysis, isFollowedByEndTag = false): Content[] {
  return analyseEach(groupSiblings(nodes, false, analysis), analysis, isFollowedByEndTag).flat();
}

/** The top level of a view, where `slot` offers something to a layout. */
export function analysePage(nodes: readonly Node[], analysis: Analysis): Content[] {
  const siblings = groupSiblings(nodes, true, analysis);
  return analyseEach(siblings, analysis, true).flatMap((body, index) => {
    const sibling = siblings[index];
    const slots = sibling ? membersOf(sibling).map(offeredSlot) : [];
    if (slots.every((slot) => slot === undefined)) return body;
    return [...new Set(slots)].flatMap((slot): Content[] => {
      const own = body.map((content) =>
        sibling?.type === 'chained' && content.kind === 'chain' ? branchesFor(slot, content, slots) : content,
      );
      return slot === undefined ? own : [{ kind: 'offer', slot, body: own }];
    });
  });
}

function offeredSlot({ attributes }: Directed): string | undefined {
  const [name, more] = attributes.find(isSlotAttribute)?.value?.parts ?? [];
  return name?.type === 'text' && !more ? name.value : undefined;
}

function analyseEach(siblings: readonly Sibling[], analysis: Analysis, isFollowedByEndTag: boolean): Content[][] {
  return siblings.map((sibling, index) => {
    const next = siblings[index + 1];
    return analyseSibling(sibling, analysis, next ? isFixedMarkup(next) : isFollowedByEndTag);
  });
}

function isFixedMarkup(sibling: Sibling): boolean {
  return sibling.type === 'directed' ? isUnconditional(sibling) : ['comment', 'doctype', 'raw'].includes(sibling.type);
}

/** `isFollowedByTag` says that what comes next in the output is the tag that comes next in the source. */
function analyseSibling(sibling: Sibling, analysis: Analysis, isFollowedByTag = false): Content[] {
  reserve(BYTES_PER_NODE, analysis.source);
  switch (sibling.type) {
    case 'text':
      return [{ kind: 'text', html: isFollowedByTag ? sibling.value : sealed(sibling.value) }];
    case 'interpolation':
      return [{ kind: 'output', code: analysis.code(sibling) }];
    case 'directed':
      return analyseElement(sibling, analysis, isFollowedByTag);
    case 'chained':
      return [analyseChain(sibling, analysis, analyseElement)];
    default:
      if (sibling.parts) return [analyseSection(sibling, sibling.parts, analysis)];
      if (!isXmlDeclaration(sibling.value))
        return [{ kind: 'markup', html: sibling.value, isDoctype: sibling.type === 'doctype' }];
      return [{ kind: analysis.surroundings.isXml ? 'declaration' : 'markup', html: declaringUtf8(sibling.value) }];
  }
}

function declaringUtf8(html: string): string {
  return html.replace(/^(<\?xml\s[^>]*encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8');
}

function analyseElement(directed: Directed, analysis: Analysis, isFollowedByTag = false): Content[] {
  const { element } = directed;
  switch (element.kind) {
    case 'html':
      if (isMisspeltLoop(element))
        throw analysis.error(element, 'INVALID_DIRECTIVE', `<${element.name}> is spelt <For>`);
      return [analyseTag(directed, analysis, isFollowedByTag)];
    case 'component':
      return [analyseComponent(directed, analysis, analyseSibling, analyseElement)];
    case 'slot':
      return [analyseSlot(directed, analysis)];
    case 'markdown':
      return [analyseMarkdown(directed, analysis)];
    case 'python':
      if (element.raw) throw analysis.error(element, 'INVALID_DIRECTIVE', '@raw cannot go on <python>, only around it');
      refuseAttributes(directed, analysis);
      for (const statement of statementsOf(analysis.source, element))
        analysis.findings.statements.set(statement, analysis.surroundings.locals);
      return [];
    case 'loop':
    case 'fragment':
      if (element.kind === 'loop' && !directed.directives.has('for')) {
        throw analysis.error(element, 'INVALID_DIRECTIVE', '<For> needs a loop, as in <For :each="item in items">');
      }
      refuseAttributes(directed, analysis);
      return analysis.content(element.children);
  }
}

function isMisspeltLoop({ name, attributes, raw }: Element): boolean {
  return !raw && name === 'for' && attributes.some((attribute) => meaningOf(attribute.name, 'loop').name === 'for');
}

function refuseAttributes({ element, attributes, isFill }: Directed, analysis: Analysis): void {
  const stray = attributes.find((attribute) => !(isFill && isSlotAttribute(attribute)));
  if (!stray) return;
  const reason = isSlotAttribute(stray)
    ? "slot picks a fill only on a direct child of a component's tag"
    : `<${element.name}> outputs no tag of its own, so there is no place for ${stray.name}`;
  throw analysis.error(stray, 'INVALID_DIRECTIVE', reason);
}
