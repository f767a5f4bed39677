import { mayOmitEndTag } from '../../markup/elements.js';
import { block, type Js, lines, quote } from '../../python/js.js';
import type { ModuleScope } from '../../python/scope.js';
import { fillKey } from '../../runtime/html/components.js';
import { declaresXml } from '../page-facts.js';
import { type Content, LAYOUT, type Offer } from '../template.js';
import { generateFill, generateFills } from './fill.js';
import { continueThrough, type Generator } from './generator.js';
import { unsetLayout } from './module.js';
import { generateDeclaration } from './xml.js';

const TOP = { start: 0 };

/** The markup of a page, as the fill of its layouts. They are chosen now, when its Python has run. */
export function generateInLayouts(scope: ModuleScope, generator: Generator): Js {
  const { python, template, linker } = generator;
  const offers = template.body.filter((content) => content.kind === 'offer');
  const named = [...new Set(offers.map(({ slot }) => slot))].map((slot) => ({
    slot,
    takes: [],
    body: offers.filter((offer) => offer.slot === slot).flatMap(({ body }) => body.map(closed)),
  }));

  const variableOf = (name: string) => scope.resolve(name).js;
  const names = [...template.assigns.keys()].filter((name) => name !== LAYOUT && name !== '__proto__');
  const own =
    names.length > 0 ? `{ ${names.map((name) => `${quote(name)}: ${variableOf(name)}`).join(', ')} }` : 'undefined';
  const variables = scope.isOpen ? python.use('variablesOf', 'module') : own;
  const chosenAt = template.assigns.get(LAYOUT);
  const unbound = python.unit.helper('UNBOUND');
  const chosen = chosenAt === undefined ? undefined : variableOf(LAYOUT);
  const choice = chosen ? `(${chosen} === ${unsetLayout(template, python)} ? ${unbound} : ${chosen})` : unbound;
  const content = generateFill({ takes: [], body: template.body.map(closed) }, TOP, generator);
  const fills = generateFills(named, TOP, generator);
  const layouts = python.attempt({ start: chosenAt ?? 0 }, 'chooseLayouts', 'render', choice);
  return lines(
    template.body.filter((first) => first.kind === 'declaration').map(generateDeclaration),
    `const layouts = ${declaresXml(template, linker.template) ? python.use('xmlLayouts', layouts) : layouts};`,
    continueThrough(
      python.attempt(TOP, 'inLayouts', 'render', 'out', 'layouts', content.js, fills.js, variables),
      true,
      python,
    ),
  );
}

/** The end of a page is no longer the end of the output, so an end tag that was left out is needed after all. */
function closed(content: Content): Content {
  const isOpen = content.kind === 'tag' && content.endTag === '' && mayOmitEndTag(content.name.toLowerCase());
  return isOpen ? { ...content, endTag: `</${content.name}>` } : content;
}

export function generateOffer({ slot, body }: Offer, generator: Generator): Js {
  const inPlace = generator.statements(body);
  return generator.isInLayouts
    ? `if (${generator.python.use('takerOf', 'layouts', quote(fillKey(slot)))} < 0) ${block(inPlace)}`
    : inPlace;
}
