import parser, { type Node, type Pseudo, type Selector } from 'postcss-selector-parser';

/** Where a rule stands: at the top, inside a rule, or inside a rule that already reaches beyond the file. */
export type Nesting = 'top' | 'scoped' | 'deep';

/** The simple selector that confines a compound with these classes to the file. */
export type Mark = (classes: readonly string[]) => string;

interface Compound {
  readonly combinator: string;
  readonly nodes: Node[];
}

/** Gives every compound of every selector its mark, up to a `:deep()` and apart from each `:global()`. */
export function scopeSelectors(list: string, mark: Mark, nesting: Nesting): { selectors: string; nesting: Nesting } {
  const { nodes } = parser().astSync(list);
  const selectors = nodes.flatMap((selector) => scopeSelector(selector, mark, nesting)).join(', ');
  const isDeep = nesting === 'deep' || nodes.every((selector) => selector.some((node) => isPseudo(node, ':deep')));
  return { selectors, nesting: isDeep ? 'deep' : 'scoped' };
}

/** A list in `:deep()` or `:global()` makes one selector for each of its members. */
function scopeSelector(selector: Selector, mark: Mark, nesting: Nesting): string[] {
  let texts = [''];
  let isDeep = nesting === 'deep';
  const append = (choices: readonly string[]) => {
    texts = texts.flatMap((text) => choices.map((choice) => text + choice));
  };

  for (const [index, { combinator, nodes }] of compoundsOf(selector).entries()) {
    const deepAt = nodes.findIndex((node) => isPseudo(node, ':deep'));
    const own = deepAt < 0 ? nodes : nodes.slice(0, deepAt);
    append([combinator]);
    // A `:deep()` with nothing before it starts from any of the file's own elements.
    if (own.length > 0 || (index === 0 && nesting === 'top')) {
      for (const choices of partsOf(own, isDeep ? '' : mark(own.flatMap(classesIn)))) append(choices);
      if (deepAt >= 0) append([' ']);
    }
    if (deepAt >= 0) for (const choices of partsOf(nodes.slice(deepAt), '')) append(choices);
    isDeep ||= deepAt >= 0;
  }
  return texts.map((text) => text.trim());
}

function classesIn(node: Node): string[] {
  if (node.type === 'class') return [node.value];
  if (node.type !== 'pseudo' || !(isPseudo(node, ':is') || isPseudo(node, ':where'))) return [];
  return node.nodes.flatMap((selector) => compoundsOf(selector).at(-1)?.nodes.flatMap(classesIn) ?? []);
}

function compoundsOf(selector: Selector): Compound[] {
  const compounds: Compound[] = [];
  for (const node of selector.nodes) {
    if (node.type === 'combinator')
      compounds.push({ combinator: node.value.trim() ? ` ${node.value} ` : ' ', nodes: [] });
    else if (node.type !== 'comment') {
      if (compounds.length === 0) compounds.push({ combinator: '', nodes: [] });
      compounds.at(-1)?.nodes.push(node);
    }
  }
  return compounds;
}

/** The choices for each part of a compound. The attribute goes before a pseudo-element, which must come last. */
function partsOf(nodes: readonly Node[], mark: string): string[][] {
  if (mark !== '') nodes.forEach(refuseHiddenEscape);
  const parts = nodes.map((node, index) => (isEscape(node) ? contentsOf(node, index === 0) : [written(node)]));
  // `&` is scoped by the rule that it stands for, and `:root` by nothing: it is where a theme is set.
  const isExempt = nodes.some(
    (node, index) => node.type === 'nesting' || isPseudo(node, ':root') || (index === 0 && isPseudo(node, ':global')),
  );
  const pseudoElement = nodes.findIndex((node) => parser.isPseudoElement(node));
  if (!isExempt) parts.splice(pseudoElement < 0 ? parts.length : pseudoElement, 0, [mark]);
  return parts;
}

/** The attribute would go on the very element that the author meant to be someone else's, and match nothing. */
function refuseHiddenEscape(node: Node): void {
  if (node.type !== 'pseudo' || !(isPseudo(node, ':is') || isPseudo(node, ':where'))) return;
  const hidden = node.nodes.map(({ last }) => last).find((last) => last && isEscape(last));
  if (hidden)
    throw new Error(`${hidden.value}() cannot end a selector in ${node.value}(): put it around ${node.value}()`);
}

function contentsOf(pseudo: Pseudo, startsCompound: boolean): string[] {
  unwrapEscapes(pseudo);
  const selectors = pseudo.nodes.map((selector) => String(selector).trim());
  if (selectors.length === 0 || selectors.includes(''))
    throw new Error(`${pseudo.value} needs a selector, as in ${pseudo.value}(a)`);
  return startsCompound ? selectors : [`:is(${selectors.join(', ')})`];
}

/** The arguments of `:not()`, `:has()` and the like only narrow a match, so they are left unscoped. */
function written(node: Node): string {
  if (node.type === 'pseudo') unwrapEscapes(node);
  node.rawSpaceBefore = '';
  node.rawSpaceAfter = '';
  return String(node);
}

function unwrapEscapes(pseudo: Pseudo): void {
  pseudo.walkPseudos((inner) => {
    if (isEscape(inner)) inner.value = ':is';
  });
}

function isEscape(node: Node): node is Pseudo {
  return isPseudo(node, ':deep') || isPseudo(node, ':global');
}

function isPseudo(node: Node, name: string): boolean {
  return node.type === 'pseudo' && node.value.toLowerCase() === name;
}
