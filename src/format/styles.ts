import postcss, { type Node as CssNode, CssSyntaxError, type Declaration, Rule } from 'postcss';
import selectorParser, { type Selector } from 'postcss-selector-parser';
import { mayShowWhitespace } from '../compiler/analyse/whitespace.js';
import type { Source } from '../errors/source.js';
import { reserveToRead } from '../heap.js';

/** What a style can do to whitespace: show it, put a block in a line, take one out of the flow, or put content beside it. */
export type Effect = 'preformatted' | 'inline' | 'absent' | 'decorated';

/** The elements that a rule may apply to: those with this tag, if there is one, and all these classes and ids. */
export interface StyleRule {
  readonly effect: Effect;
  readonly tag?: string | undefined;
  readonly labels: readonly string[];
}

/** What is assumed of a stylesheet that is linked or imported. Few are without a `::before`. */
export const OUT_OF_SIGHT: StyleRule = { effect: 'decorated', labels: [] };

const BLOCK_DISPLAY = /^(?:block|flex|grid|flow-root|list-item|table|-webkit-box)$/;

/** The rules of a stylesheet that bear on whitespace. One that does not parse may do anything to any element. */
export function rulesIn(css: string, source: Source): StyleRule[] {
  reserveToRead('css', css, source);
  const rules: StyleRule[] = [];
  try {
    const sheet = postcss.parse(css, { map: false });
    sheet.walkAtRules(/^import$/i, () => void rules.push(OUT_OF_SIGHT));
    sheet.walkDecls((declaration) => {
      const effect = effectOf(declaration);
      if (!effect) return;
      // A pseudo-element's own styles do not touch the element.
      for (const { isPseudo, ...subject } of subjectsOf(declaration.parent))
        if (!isPseudo || effect === 'decorated') rules.push({ effect, ...subject });
    });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    return [{ effect: 'preformatted', labels: [] }];
  }
  return rules;
}

function effectOf({ prop, value }: Declaration): Effect | undefined {
  const written = `${prop}:${value}`.toLowerCase();
  if (mayShowWhitespace({ kind: 'literal', start: 0, name: 'style', value: written, written })) return 'preformatted';
  if (written.startsWith('content:')) return 'decorated';
  if (/^(?:display:none|float:|position:(?!static|relative|sticky))/.test(written)) return 'absent';
  return /^(?:display|all):/.test(written) && !BLOCK_DISPLAY.test(value) ? 'inline' : undefined;
}

type Subject = Omit<StyleRule, 'effect'> & { readonly isPseudo?: boolean };
const ANY: Subject = { labels: [] };

function subjectsOf(node: CssNode | undefined): Subject[] {
  if (!node) return [ANY];
  if (!(node instanceof Rule)) return subjectsOf(node.parent);
  try {
    return selectorParser().astSync(node.selector).nodes.map(subjectOf);
  } catch {
    return [ANY];
  }
}

/** Only the last compound is read, so a selector is taken to match more than it does, and never less. */
function subjectOf({ nodes }: Selector): Subject {
  const compound = nodes.slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1);
  return {
    tag: compound.find(({ type }) => type === 'tag')?.value?.toLowerCase(),
    labels: compound.flatMap((part) => (part.type === 'class' || part.type === 'id' ? part.value : [])),
    isPseudo: compound.some(({ type, value }) => type === 'pseudo' && /^::?(?:before|after|marker)$/.test(value)),
  };
}
